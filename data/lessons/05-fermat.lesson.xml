<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Why the shadow listens to the lit side</title>
  <summary>Stationary points are rays: Fermat’s principle along the boundary.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>
  <scene name="lamp">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "point", "position": [-1, 0.7]}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=128 placement=none row=0.9 via=0.36">
    <title>The phase is a path length</title>
    <p>Follow one term of the row of $x$. The wave travels to a lit point $y$, which fixes the phase
      of the density there. From $y$, $G$ carries it on to $x$. If $L(y)$ is the length
      of the wave’s path to $y$, the term has the phase</p>
    <formula>k \cdot (L(y) + |x - y|)</formula>
    <p>Drag $y$ along the boundary. The *extra length* compares its path with the dashed one.</p>
    <view kind="outline" marks="path" extent="-1.1 0.8 -0.7 0.7">Drag the point y</view>
    <slider name="via" from="0" to="1">Position $t$ of $y$</slider>
    <reading>Extra length: {detour}</reading>
    <question>Which lit point gives the shortest path to $x$?</question>
    <answer>The front of the disc, which the wave reaches first</answer>
    <answer right="yes">The point on the straight line to $x$</answer>
    <answer>The edge of the shadow, which is nearest to $x$</answer>
    <explain set="via=0.6">
      <p>No path is shorter than the straight one, which enters the disc at $t$ = {shortest}. At a
        minimum the length hardly changes with $y$, so neighbouring terms have the same phase and
        add up.</p>
      <p>This is *Fermat’s principle*: rays follow paths of stationary length. The stationary points
        of a row are its rays.</p>
      <view kind="outline" marks="path" extent="-1.1 0.8 -0.7 0.7">Drag the point y</view>
      <view kind="terms">The terms of that row</view>
      <view kind="detour">Path length along the boundary</view>
      <claim value="shortest" above="0.598" below="0.602"/>
      <claim value="detour" below="1e-6"/>
      <claim value="detour" over="via" values="0.5,0.75" above="0.01"/>
      <claim value="abs(ray - shortest)" below="0.01"/>
    </explain>
  </step>

  <step scene="lamp" set="k=192 placement=none row=0.85 via=0.42">
    <title>Test it on a point source</title>
    <p>Now the wave comes from a point. Geometry predicts the stationary point from the path length
      alone. The solver knows nothing of paths: its orange ray comes from the peak of the
      correlation.</p>
    <view kind="outline" marks="rays" wide="yes">Drag the point x</view>
    <view kind="detour" with="via=0">Path length along the boundary</view>
    <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
    <reading>Shortest path through $t$ = {shortest}</reading>
    <reading>The solver’s ray from $t$ = {ray}</reading>
    <claim value="abs(ray - shortest)" over="row" values="0.7:0.05:0.95" below="0.015"/>
    <question>Drag $x$ through the shadow, and compare the two numbers. What will happen once $x$ is
      lit?</question>
    <answer>The ray comes from the shadow side</answer>
    <answer right="yes">The stationary point merges with $x$</answer>
    <explain set="row=0.4">
      <p>To a lit point the shortest path is the direct one, so the minimum lies at $y = x$. No
        other ray is left.</p>
      <p>That is why the bands of lesson 4 join the diagonal at the edge of the shadow, and why lit
        rows need only one small window.</p>
      <claim value="abs(shortest - row)" over="row" values="0.3,0.4,0.5" below="0.002"/>
      <claim value="rays" over="row" values="0.35,0.4,0.45" below="1"/>
    </explain>
  </step>

  <step scene="disc" set="k=60 placement=none row=0.9">
    <title>A ray through a wall?</title>
    <p>The ray to a point in the shadow runs straight through the disc. Yet the disc lets no sound
      in.</p>
    <view kind="field" marks="rays" range="2" extent="-1 1.4 -0.75 0.75">Total field</view>
    <question>The sources on the boundary also radiate inward. What wave do they make inside the
      disc?</question>
    <answer>None at all</answer>
    <answer>A faint echo</answer>
    <answer right="yes">The incident wave, with the opposite sign</answer>
    <explain>
      <p>$G$ knows only distances, and the incident wave in our formula passes through the disc as
        well. Something has to cancel it. At the centre the scattered wave has amplitude
        {scattered(0, 0)}, and the total is {amplitude(0, 0)}.</p>
      <p>The sources in the shadow are too weak for this job. So the lit side sends a ray after the
        incident one, along the same line, and the two add up to silence.</p>
      <view kind="field" marks="rays" range="2" extent="-1 1.4 -0.75 0.75" inside="yes"
        wide="yes">Total field, also inside</view>
      <view kind="field" marks="rays" range="2" extent="-1 1.4 -0.75 0.75" inside="yes"
        part="scattered">Scattered field, also inside</view>
      <claim value="scattered(0, 0)" above="0.999" below="1.001"/>
      <claim value="amplitude(0, 0)" below="0.001"/>
      <claim value="amplitude(0.3, -0.29)" below="0.001"/>
      <claim value="coefficient(0.9) / coefficient(0.6)" below="5%"/>
    </explain>
  </step>
</lesson>
