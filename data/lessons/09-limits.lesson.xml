<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Where it stops paying</title>
  <summary>Bouncing rays, a trapping cavity, and waves from all sides.</summary>

  <scene name="three">
    {"format": 1, "k": 96,
     "obstacles": [{"shape": "circle", "center": [-0.55, -0.7], "radius": 0.5},
                   {"shape": "circle", "center": [-0.55, 0.7], "radius": 0.5},
                   {"shape": "circle", "center": [0.8, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>
  <scene name="cavity">
    {"format": 1, "k": 192,
     "obstacles": [{"shape": "fourier", "points": [
       [0.7454, 0.5219], [0.6947, 0.6506], [0.5933, 0.7646], [0.3836, 0.8904], [0.2108, 0.8553],
       [0.144, 0.6857], [0.2546, 0.6009], [0.4597, 0.6272], [0.5472, 0.5395], [0.5219, 0.3348],
       [0.3491, 0.364], [0.1694, 0.3319], [0.2131, 0.136], [0.4366, 0.1038], [0.6417, 0.1974],
       [0.72, 0.3787]]}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"points_per_wavelength": 6}}
  </scene>
  <scene name="crossfire">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0},
               {"type": "plane", "direction_deg": 120},
               {"type": "plane", "direction_deg": 240}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>
  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="xi=0.5% row=2.5 placement=correlation">
    <title>Bouncing between obstacles</title>
    <p>A lit point of a lone disc listens only to itself, and keeps about a tenth of its row. This
      point $x$ is lit too, through the gap between two other discs.</p>
    <view kind="field" show="magnitude" marks="point">Amplitude of the field</view>
    <claim value="row_kept" scene="disc" with="k=256 xi=2% row=0.5" above="5%" below="15%"/>
    <claim value="abs(shortest - row)" below="0.005"/>
    <question>How much of its row does $x$ need?</question>
    <answer>Still about a tenth</answer>
    <answer right="yes">Several times as much</answer>
    <explain>
      <p>It keeps {row_kept}. Rays reach it after bouncing off the other discs, and each ray needs a
        window. Every bounce also makes new shadows, with stationary points of their own.</p>
      <p>The method still works: it finds all these rays unaided, and the residual is {residual}.
        But {nonzeros} of the matrix stays. Drag $x$ to see the rays of other points.</p>
      <view kind="outline" marks="rays">The rays to x</view>
      <view kind="sparsity" marks="point">The entries that are kept</view>
      <slider name="row" from="0" to="3">Position of $x$</slider>
      <reading>Rays to $x$: {rays}</reading>
      <claim value="row_kept" above="30%"/>
      <claim value="rays" above="1"/>
      <claim value="residual" below="2%"/>
      <claim value="nonzeros" above="55%"/>
    </explain>
  </step>

  <step scene="cavity" set="xi=0.5% direction=180 row=0.5">
    <title>A cavity traps the rays</title>
    <p>This obstacle has a cavity. The wave comes from the right and strikes its back, so the cavity
      lies in the shadow.</p>
    <view kind="field" show="magnitude" range="3">Amplitude of the field</view>
    <view kind="sparsity">The entries that are kept</view>
    <reading>Entries kept: {nonzeros}</reading>
    <reading>Iterations to solve: {iterations}</reading>
    <claim value="amplitude(0.4, 0.48)" below="0.05"/>
    <question>Turn the wave round, so that it shines into the cavity. What happens to the
      matrix?</question>
    <answer>It gets sparser, since more of the boundary is lit</answer>
    <answer right="yes">It fills up</answer>
    <answer>Nothing, since the shape is the same</answer>
    <explain set="direction=0">
      <p>Inside the cavity the rays bounce many times, and every wall hears every other. Its rows
        and columns form a full block in the middle of the matrix. Points in the shadow listen to
        the cavity too.</p>
      <p>The entries go from {nonzeros[direction=180]} to {nonzeros[direction=0]}, and the solver’s
        iterations from {iterations[direction=180]} to {iterations[direction=0]}.</p>
      <slider name="direction" from="0" to="360">Direction in degrees</slider>
      <claim value="nonzeros / nonzeros[direction=180]" above="1.5"/>
      <claim value="iterations / iterations[direction=180]" above="2"/>
      <claim value="weight(via)" over="via" values="0.4:0.05:0.65" above="0.99"/>
      <claim value="weight(0.55)" over="row" values="0.05,0.95" above="0.99"/>
    </explain>
  </step>

  <step scene="crossfire" set="xi=0.5% row=0.5">
    <title>Waves from all sides</title>
    <p>Back to the plain disc, but now three waves come in at once, 120° apart. Every point of the
      boundary is lit by at least one of them.</p>
    <view kind="field" extent="-1 1 -0.8 0.8" show="magnitude">Amplitude of the field</view>
    <claim value="nonzeros" scene="disc" with="xi=0.5%" above="45%" below="60%"/>
    <question>With one wave, about half of this matrix could go. How much can go now?</question>
    <answer>More, since there is no shadow</answer>
    <answer>The same</answer>
    <answer right="yes">Next to nothing</answer>
    <explain>
      <p>{nonzeros} of the entries stay. Each wave has its own shadow, so every point is in the
        shadow of some wave. The stationary points of all three add up, and at this $k$ their
        windows cover the row.</p>
      <p>Compression pays when each point hears *few rays*, and $k$ is high enough to tell them
        apart. Otherwise it keeps what it must, and you lose only the gain: the residual is
        {residual}.</p>
      <view kind="outline" marks="rays">The rays to x</view>
      <view kind="correlation" marks="point">The correlation matrix</view>
      <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
      <claim value="nonzeros" above="95%"/>
      <claim value="rays" above="1"/>
      <claim value="residual" below="0.1%"/>
      <claim value="rays" over="row" values="0:0.1:0.9" above="0"/>
    </explain>
  </step>
</lesson>
