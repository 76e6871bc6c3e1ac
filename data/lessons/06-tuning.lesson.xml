<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Choosing ξ and T</title>
  <summary>Two numbers trade entries against error.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=128 xi=1% T=0.02 row=0.9">
    <title>The threshold ξ</title>
    <p>In each row, keep the places where the correlation reaches a share $\xi$ of its peak:</p>
    <formula>|R_i(\sigma)| \ge \xi \max_\sigma |R_i(\sigma)|</formula>
    <p>They become the plateaus of the row’s window, together with the place of $x$ itself.</p>
    <view kind="row">One row, with ξ as a dashed line</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Residual: {residual}</reading>
    <claim value="weight(0.9)" above="0.999"/>
    <question>Lower $\xi$ from 1% to 0.1%. The residual will fall several times over. What does that
      cost?</question>
    <answer right="yes">About a third more entries</answer>
    <answer>Twice the entries</answer>
    <answer>The whole matrix</answer>
    <explain set="xi=0.1%">
      <p>The entries went from {nonzeros[xi=1%]} to {nonzeros[xi=0.1%]}, and the residual from
        {residual[xi=1%]} to {residual[xi=0.1%]}. Away from a peak $|R|$ falls steeply, so a much
        lower line widens the window only a little.</p>
      <p>There is no use in going below the dense matrix’s own residual, {dense_residual}.</p>
      <view kind="row">One row, with ξ as a dashed line</view>
      <view kind="sparsity" marks="point">The entries that are kept</view>
      <chart over="xi" values="1e-5,3e-5,1e-4,3e-4,0.001,0.003,0.01,0.03,0.1,0.3">
        <title>Entries and error against ξ</title>
        <x-axis scale="log">threshold ξ</x-axis>
        <y-axis scale="log">fraction</y-axis>
        <curve value="nonzeros">entries kept</curve>
        <curve value="residual">residual</curve>
        <curve value="dense_residual" line="dashed">residual, dense</curve>
      </chart>
      <slider name="xi" from="1e-5" to="0.3" scale="log">Threshold $\xi$</slider>
      <claim value="nonzeros / nonzeros[xi=1%]" above="1.2" below="1.45"/>
      <claim value="residual[xi=1%] / residual" above="3"/>
      <claim value="residual[xi=1e-5] / dense_residual" above="0.9" below="1.3"/>
    </explain>
  </step>

  <step set="k=128 xi=2% T=0.04 row=0.9">
    <title>The width T</title>
    <p>$T$ is the width of a ramp, as a fraction of the way round. The sliding window that measures
      $R$ is made of two such ramps. Here $T = 0.04$.</p>
    <view kind="row">One row, with ξ as a dashed line</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Residual: {residual}</reading>
    <question>Ramps cost entries. What happens if you make them eight times narrower?</question>
    <answer>Fewer entries, and a larger error</answer>
    <answer>Fewer entries, and the same error</answer>
    <answer right="yes">More entries, and a larger error</answer>
    <explain set="T=0.005">
      <p>A window shorter than an oscillation cannot see it cancel. $|R|$ then stays high wherever
        the terms are large, and the entries go up from {nonzeros[T=0.04]} to {nonzeros[T=0.005]}.
        Steep ramps also act like cuts, which adds error.</p>
      <p>Wide ramps are accurate, but fill the matrix themselves. The sparsest matrix lies in
        between.</p>
      <view kind="row">One row, with ξ as a dashed line</view>
      <view kind="sparsity" marks="point">The entries that are kept</view>
      <chart over="T" values="0.005:x1.41421356237:0.16">
        <title>Entries against T</title>
        <x-axis scale="log">width T</x-axis>
        <y-axis>fraction</y-axis>
        <curve value="nonzeros">entries kept</curve>
      </chart>
      <slider name="T" from="0.005" to="0.16" scale="log">Width $T$</slider>
      <claim value="nonzeros / nonzeros[T=0.04]" above="1.2"/>
      <claim value="correlation(0.4) / correlation(0.4)[T=0.04]" above="5"/>
      <claim value="residual / residual[T=0.04]" above="1.5"/>
      <claim value="nonzeros[T=0.16] / nonzeros[T=0.04]" above="1.5"/>
      <claim value="residual[T=0.16] / residual[T=0.04]" below="0.2"/>
    </explain>
  </step>

  <step set="k=256 xi=2% T=0.02 row=0.5">
    <title>Are the ramps worth it?</title>
    <p>On a ramp, $\tilde A$ holds entries of $A$ that were scaled down. It seems more faithful to
      keep those entries as they are.</p>
    <view kind="terms" marks="windows" wide="yes">The terms of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Residual: {residual}</reading>
    <question>Keep exactly the same entries, at full size. What does the residual do?</question>
    <answer>It falls</answer>
    <answer>It stays about the same</answer>
    <answer right="yes">It grows several times over</answer>
    <explain set="window=block">
      <p>The residual went from {residual[window=smooth]} to {residual[window=block]}. These are the
        block windows of lesson 2: every sharp edge acts as a false source.</p>
      <p>Compression is not a matter of dropping small entries. The cancellation has to survive the
        cut.</p>
      <switch>
        <title>Window</title>
        <option set="window=smooth">Smooth</option>
        <option set="window=block">Block</option>
      </switch>
      <claim value="residual / residual[window=smooth]" above="4"/>
      <claim value="nonzeros / nonzeros[window=smooth]" above="0.9999" below="1.0001"/>
    </explain>
  </step>

  <step set="k=128 xi=auto T=0.04 target-error=1%">
    <title>Ask for an accuracy</title>
    <p>You need not guess $\xi$. The dense solution $c$ is at hand, so any $\xi$ can be tried
      without solving again, by the *forward error*:</p>
    <formula>\frac{\|\tilde A c - b\|}{\|b\|}</formula>
    <p>With $\xi$ set to Auto, Scatterscope takes the largest $\xi$ that meets your target.</p>
    <view kind="correlation">Correlations, with what ξ keeps</view>
    <view kind="sparsity">The entries that are kept</view>
    <slider name="target-error" from="0.0001" to="0.1" scale="log">Target error</slider>
    <reading>$\xi$ = {xi}</reading>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Forward error: {forward_error}</reading>
    <reading>Residual: {residual}</reading>
    <question>Move the target. How well does the residual follow it?</question>
    <explain>
      <p>The residual stays close to the target. A target of 1% keeps {nonzeros[target-error=1%]} of
        the entries, and 0.01% keeps {nonzeros[target-error=0.01%]}.</p>
      <p>In practice: leave $T$ between 0.02 and 0.04, ask for the accuracy that you need, and check
        the residual.</p>
      <claim value="forward_error[target-error=1%]" below="1%"/>
      <claim value="forward_error" with="xi=5%" above="1%"/>
      <claim value="xi" below="5%"/>
      <claim value="residual[target-error=1%]" above="0.3%" below="2%"/>
      <claim value="residual[target-error=0.01%]" above="0.003%" below="0.02%"/>
    </explain>
  </step>
</lesson>
