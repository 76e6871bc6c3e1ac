<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Climbing in frequency</title>
  <summary>Recompression reaches high k without a large dense matrix.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=64 k1=64 placement=correlation xi=2% storage=runs">
    <title>Borrow the windows</title>
    <p>So far the windows came from the dense solution, which is the very thing we want to avoid.
      But rays do not depend on the frequency. So solve densely at a low $k_1 = 64$, where that is
      cheap, and use its windows at a higher $k$.</p>
    <view kind="sparsity">The entries that are kept</view>
    <reading>Unknowns $N$: {unknowns}</reading>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Residual: {residual}</reading>
    <question>Use these windows at $k = 512$. What does the residual do?</question>
    <answer>It grows</answer>
    <answer>It stays about the same</answer>
    <answer right="yes">It falls</answer>
    <explain set="k=512">
      <p>It falls from {residual[k=64]} to {residual[k=512]}. The stationary points stay where they
        were, and all that was cut oscillates faster and cancels better.</p>
      <p>But the share of entries is stuck at {nonzeros}. The windows are now wider than they need
        to be.</p>
      <view kind="sparsity" wide="yes">The entries that are kept</view>
      <chart over="k" values="64:x2:512">
        <title>With the windows of k = 64</title>
        <x-axis scale="log">wavenumber k</x-axis>
        <y-axis scale="log">fraction</y-axis>
        <curve value="nonzeros">entries kept</curve>
        <curve value="residual">residual</curve>
      </chart>
      <slider name="k" from="64" to="512" scale="log">Wavenumber $k$</slider>
      <claim value="residual / residual[k=64]" below="0.02"/>
      <claim value="nonzeros / nonzeros[k=64]" above="0.98" below="1.02"/>
      <claim value="abs(ray - shortest)" with="row=0.9" below="0.02"/>
    </explain>
  </step>

  <step set="k=64 k1=32 placement=recompress xi=2% storage=runs">
    <title>Recompress on the way up</title>
    <p>The sparse solution is good enough to measure correlations itself. So climb: double $k$,
      solve with the windows that you have, measure $R$ inside them, and cut them narrower. Then
      double $k$ again.</p>
    <p>This is *recompression*. Here the only dense matrix is at $k_1 = 32$.</p>
    <view kind="correlation">Correlations, one rung lower</view>
    <view kind="sparsity">The entries that are kept</view>
    <slider name="k" from="64" to="1024" scale="log">Wavenumber $k$</slider>
    <reading>Unknowns $N$: {unknowns}</reading>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Residual: {residual}</reading>
    <question>Raise $k$ step by step. What happens to the bands, and to the residual?</question>
    <explain set="k=1024">
      <p>The bands close in on the stationary points. From $k = 64$ to 1024 the entries fall from
        {nonzeros[k=64]} to {nonzeros[k=1024]}, and the residual stays small: {residual[k=64]}, then
        {residual[k=1024]}.</p>
      <p>What was cut is never looked at again. That is safe, because what cancels at one $k$
        cancels better at the next.</p>
      <claim value="nonzeros / nonzeros[k=64]" below="0.4"/>
      <claim value="residual" over="k" values="64:x2:1024" below="0.5%"/>
    </explain>
  </step>

  <step set="k=256 k1=32 placement=recompress xi=2% storage=runs">
    <title>How fast does it shrink?</title>
    <p>When $k$ doubles, the dense matrix gets four times the entries. But in lesson 2 the window
      round a stationary point shrank as $1/\sqrt{k}$.</p>
    <view kind="sparsity">The entries that are kept</view>
    <question>By what factor does the number of kept entries grow when $k$ doubles?</question>
    <answer>About 2</answer>
    <answer right="yes">About 2.8</answer>
    <answer>About 4</answer>
    <explain set="k=512">
      <p>The rows grow as $k$. In each, a share $1/\sqrt{k}$ of about $k$ entries stays:</p>
      <formula>k \cdot \frac{k}{\sqrt{k}} = k^{3/2} \quad\quad 2^{3/2} \approx 2.8</formula>
      <p>From $k = 256$ to 512 the solver measures a factor of
        {(nonzeros * unknowns^2)[k=512] / (nonzeros * unknowns^2)[k=256]}.</p>
      <chart over="k" values="64:x2:1024">
        <title>Share of the entries against k</title>
        <x-axis scale="log">wavenumber k</x-axis>
        <y-axis scale="log">fraction</y-axis>
        <curve value="nonzeros">entries kept</curve>
        <curve value="nonzeros[k=512] * sqrt(512 / k)" line="dotted">1/√k</curve>
      </chart>
      <claim value="(nonzeros * unknowns^2) / (nonzeros * unknowns^2)[k=256]" above="2.65"
        below="3"/>
    </explain>
  </step>

  <step set="k=1024 k1=32 placement=recompress xi=2% storage=runs row=0.5">
    <title>A floor under the gain</title>
    <p>However high $k$ is, a row keeps the window round its own point: a plateau of width $2T$, and
      two ramps of width $T$. And $T$ stays fixed as we climb.</p>
    <view kind="outline" marks="windows">The windows of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <question>With $T = 0.02$, where does the share of entries end up as $k$ grows without
      bound?</question>
    <answer>At zero</answer>
    <answer>At about 2%</answer>
    <answer right="yes">At 8% or more</answer>
    <explain>
      <p>That window alone is $4T$ of the row: this lit row keeps {row_kept}. The ramps round the
        stationary points add to it. So the curve must leave the $1/\sqrt{k}$ line and level
        off.</p>
      <p>With $T = 0.08$ it has already done so: the last doubling only takes it from
        {nonzeros[T=0.08 k=512]} to {nonzeros[T=0.08 k=1024]}. Narrower ramps lower the floor, but
        lesson 6 showed their price.</p>
      <chart over="k" values="64:x2:1024">
        <title>Share of the entries against k</title>
        <x-axis scale="log">wavenumber k</x-axis>
        <y-axis>fraction</y-axis>
        <curve value="nonzeros">T = 0.02</curve>
        <curve value="nonzeros[T=0.08]">T = 0.08</curve>
        <curve value="4 * T" line="dashed">4T = 0.08</curve>
        <curve value="4 * T[T=0.08]" line="dashed">4T = 0.32</curve>
      </chart>
      <claim value="row_kept / (4 * T)" above="0.97" below="1.03"/>
      <claim value="nonzeros / (4 * T)" above="1"/>
      <claim value="nonzeros / nonzeros[k=512]" with="T=0.08" above="0.92"/>
      <claim value="nonzeros / nonzeros[k=512]" below="0.8"/>
    </explain>
  </step>
</lesson>
