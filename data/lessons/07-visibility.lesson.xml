<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Visibility</title>
  <summary>Windows from geometry alone, and why each obstacle is also a source.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>
  <scene name="pair">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, -1], "radius": 0.5},
                   {"shape": "circle", "center": [0, 1], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=128 placement=visibility-naive row=0.5">
    <title>No dense solve</title>
    <p>Correlations need a dense solve first. Could geometry alone place the windows? Lesson 5
      suggests a simple rule:</p>
    <p>*A lit point needs only the window round itself. Leave every other row as it is.*</p>
    <view kind="outline" marks="windows">The windows of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
    <question>Does the rule work for one disc?</question>
    <answer right="yes">Yes, the error is far below 1%</answer>
    <answer>No, the error is above 10%</answer>
    <explain>
      <p>The density differs by {density_error} from the dense solution. A lit point of a disc sees
        no other part of the disc, so no ray can come from there.</p>
      <p>The gain is modest: {nonzeros} of the entries stay. Geometry cannot tell how fast the terms
        cancel, so the ramps have to be wide, $T$ = {T}.</p>
      <claim value="density_error" below="0.2%"/>
      <claim value="density_error[T=0.02]" above="1%"/>
      <claim value="nonzeros" above="75%" below="85%"/>
      <claim value="rays" below="1"/>
    </explain>
  </step>

  <step scene="pair" set="k=128 placement=visibility-naive row=0.65">
    <title>Add a second disc</title>
    <p>Both discs stand in the full light. Use the same rule: a lit point keeps only the window
      round itself on its own disc. To be safe, it also keeps *all* of the other disc.</p>
    <view kind="outline" marks="windows">The windows of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <slider name="row" from="0" to="2">Position of $x$</slider>
    <reading>Entries kept: {nonzeros}</reading>
    <claim value="weight(via)" over="via" values="1.1,1.5,1.9" above="0.999"/>
    <question>Even less is cut than before. How large is the error now?</question>
    <answer>Far below 1%</answer>
    <answer>A few percent</answer>
    <answer right="yes">Above 10%</answer>
    <explain>
      <p>The density is off by {density_error}, although {nonzeros} of the entries are there. The
        inventors of the method tried this rule first, and it failed for them too.</p>
      <p>Something that matters was cut. The correlations can tell us what.</p>
      <claim value="density_error" above="10%"/>
      <claim value="nonzeros" above="85%"/>
    </explain>
  </step>

  <step set="k=128 placement=visibility-naive row=0.65">
    <title>Find the missing ray</title>
    <p>The point $x$ is lit. The orange lines are its rays, as the correlations of the dense
      solution show them. The rule kept only the yellow parts.</p>
    <view kind="outline" marks="rays">The rays to x</view>
    <view kind="row">The row of x</view>
    <question>A ray starts on the upper side of disc 1, where the window has fallen away. Why is it
      there?</question>
    <answer>The wave creeps round disc 1 to $x$</answer>
    <answer right="yes">$x$ is in the shadow of a wave from disc 2</answer>
    <answer>It is a rounding error</answer>
    <explain>
      <p>Disc 2 mirrors the wave down onto disc 1. For that wave the upper side of disc 1 is lit,
        and $x$ lies in the shadow. As in lesson 5, $x$ must listen to the point where the straight
        line enters its disc.</p>
      <p>The rule cuts that ray, and the sum of this row is off by {row_error}. *Each obstacle is
        also a source*, and casts shadows of its own.</p>
      <claim value="ray" above="0.25" below="0.4"/>
      <claim value="abs(shortest - row)" below="0.002"/>
      <claim value="rays" scene="disc" with="placement=none row=0.65" below="1"/>
      <claim value="weight(ray)" below="0.5"/>
      <claim value="row_error" above="10%"/>
    </explain>
  </step>

  <step set="k=128 placement=visibility row=0.65">
    <title>A rule that works</title>
    <p>Treat every part of the boundary as a possible source. The row of $x$ keeps a point $y$ if
      $y$ faces $x$, or if the line from $x$ through $y$ goes on to meet a boundary. Rows in the
      shadow keep their whole disc.</p>
    <view kind="outline" marks="rays">The windows of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <slider name="row" from="0" to="2">Position of $x$</slider>
    <question>This rule is accurate. Does it need more entries than the one that failed?</question>
    <answer>Yes, it needs more</answer>
    <answer right="yes">No, it needs fewer</answer>
    <explain>
      <p>It keeps {nonzeros[placement=visibility]} in place of
        {nonzeros[placement=visibility-naive]}, with an error of
        {density_error[placement=visibility]}. It restores the missing ray, and drops the far side
        of the other disc. What counts is *which* entries stay.</p>
      <p>Visibility keeps every ray that could exist, so it gains no more as $k$ grows. Correlations
        keep only those that do, and get down to {nonzeros[placement=correlation xi=0.1%]} with an
        error of {density_error[placement=correlation xi=0.1%]}.</p>
      <view kind="outline" marks="rays" with="placement=visibility-naive">The simple rule</view>
      <view kind="sparsity" marks="point" with="placement=visibility-naive">The simple rule</view>
      <view kind="outline" marks="rays">The windows of one row</view>
      <view kind="sparsity" marks="point">The entries that are kept</view>
      <switch>
        <title>Windows from</title>
        <option set="placement=visibility">Visibility</option>
        <option set="placement=correlation xi=0.1%">Correlations</option>
      </switch>
      <reading>Entries kept: {nonzeros}</reading>
      <reading>Error of the density: {density_error}</reading>
      <claim value="nonzeros[placement=visibility-naive] - nonzeros" above="5%"/>
      <claim value="density_error" below="0.5%"/>
      <claim value="weight(ray)" above="0.999"/>
      <claim value="weight(1.25)" below="0.5"/>
      <claim value="weight(via)" with="row=0.9" over="via" values="0:0.1:0.9" above="0.999"/>
      <claim value="nonzeros / nonzeros[k=64]" above="0.99" below="1.01"/>
      <claim value="nonzeros - nonzeros[placement=correlation xi=0.1%]" above="5%"/>
      <claim value="density_error[placement=correlation xi=0.1%]" below="1%"/>
    </explain>
  </step>
</lesson>
