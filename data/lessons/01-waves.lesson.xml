<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Waves meet an obstacle</title>
  <summary>From long waves to shadows and rays, and the matrix behind the picture.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=4 placement=none">
    <title>Long waves, short waves</title>
    <p>A plane wave of amplitude 1 comes from the left and meets a disc of diameter 1. The disc is
      *sound-soft*: the field $u$ must be zero on its boundary.</p>
    <p>The *wavenumber* $k$ sets the wavelength, $\lambda = 2\pi/k$. At $k = 4$ a wave is longer
      than the disc is wide.</p>
    <view kind="field" extent="-1.5 2.2 -1.1 1.1" range="2" wide="yes">The wave at one
      instant</view>
    <view kind="field" extent="-1.5 2.2 -1.1 1.1" range="2" show="magnitude">Its amplitude</view>
    <reading>Wavelength: {wavelength}</reading>
    <reading>Amplitude behind the disc, at (1.5, 0): {amplitude(1.5, 0)}</reading>
    <claim value="wavelength" above="1"/>
    <claim value="amplitude(0, 0.5)" below="0.01"/>
    <question>The waves become 25 times shorter. What happens behind the disc?</question>
    <answer>The shadow fades away</answer>
    <answer right="yes">The shadow gets darker, with straight edges</answer>
    <answer>The shadow spreads out sideways</answer>
    <explain set="k=100">
      <p>Long waves bend round the disc. Short waves travel in straight lines, as *rays*: they
        bounce off the lit side, and leave a shadow as wide as the disc.</p>
      <p>Behind the disc the amplitude fell from {amplitude(1.5, 0)[k=4]} to
        {amplitude(1.5, 0)[k=100]}. Move the slider, and watch the rays appear.</p>
      <slider name="k" from="2" to="128" scale="log">Wavenumber $k$</slider>
      <claim value="amplitude(1.5, 0) / amplitude(1.5, 0)[k=4]" below="0.4"/>
      <claim value="amplitude(1, 0.3)" below="0.15"/>
      <claim value="amplitude(1, 0.8)" above="0.85"/>
      <claim value="amplitude(1, 0.8)[k=4]" below="0.7"/>
    </explain>
  </step>

  <step set="k=60 placement=none">
    <title>The shadow is a wave too</title>
    <p>Split the field in two: the *incident* wave, which would be there without the disc, and the
      *scattered* wave, which the disc adds.</p>
    <formula>u = u_\text{inc} + u_\text{s}</formula>
    <view kind="field" extent="-1.5 2.2 -1.1 1.1" range="2">Total field</view>
    <question>How strong is the scattered wave in the shadow?</question>
    <answer>Almost zero</answer>
    <answer>Half as strong as the incident wave</answer>
    <answer right="yes">As strong as the incident wave</answer>
    <explain>
      <p>Just behind the disc the scattered wave has amplitude {scattered(0.9, 0)}. Its crests fall
        on the troughs of the incident wave, and the two leave only {amplitude(0.9, 0)}.</p>
      <p>So a shadow is made by cancellation. The disc has to *send out* a beam in order to cast
        it.</p>
      <view kind="field" extent="-1.5 2.2 -1.1 1.1" range="2" wide="yes">Total field</view>
      <view kind="field" extent="-1.5 2.2 -1.1 1.1" range="2" part="scattered">Scattered
        field</view>
      <claim value="scattered(0.9, 0)" above="0.95" below="1.05"/>
      <claim value="amplitude(0.9, 0)" below="0.05"/>
    </explain>
  </step>

  <step set="k=60 placement=none row=0.4">
    <title>Sources on the boundary</title>
    <p>Any scattered wave can be made by point sources along the boundary $\Gamma$. A source at $y$
      sends a circular wave $G(x, y)$ to the point $x$. Its strength is the *density* $v(y)$.</p>
    <formula>u_\text{s}(x) = \int_\Gamma G(x, y) \, v(y) \, \text{d}s(y)</formula>
    <p>The position $t$ runs once round the disc, from 0 to 1.</p>
    <view kind="outline">The boundary</view>
    <question>Where are the strong sources?</question>
    <answer right="yes">On the lit side, round $t = ½$</answer>
    <answer>On the shadow side, round $t = 0$</answer>
    <answer>Equally strong all round</answer>
    <explain>
      <p>The boundary answers where the wave strikes it. In the middle of the shadow side the
        density is only {percent(coefficient(0) / coefficient(0.5))} of that at the front.</p>
      <p>So even the beam that makes the shadow comes from the lit side. Remember this for lesson
        5.</p>
      <view kind="outline" marks="point" wide="yes">The boundary</view>
      <chart over="row" values="0:0.02:1">
        <title>Strength of the sources</title>
        <x-axis>position t</x-axis>
        <y-axis>relative to the front</y-axis>
        <curve value="coefficient(row) / coefficient(0.5)">density |v|</curve>
      </chart>
      <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
      <slider name="k" from="2" to="128" scale="log">Wavenumber $k$</slider>
      <claim value="coefficient(0) / coefficient(0.5)" below="1%"/>
      <claim value="coefficient(row) / coefficient(0.5)" over="row" values="0.4,0.45,0.55,0.6"
        above="0.7" below="1"/>
    </explain>
  </step>

  <step set="k=32 placement=none">
    <title>The price of short waves</title>
    <p>To find the density, describe it by $N$ numbers $c_j$, here six to a wavelength. Then demand
      $u = 0$ at $N$ points of the boundary. That gives $N$ equations:</p>
    <formula>A \, c = b</formula>
    <p>The entry $A_{ij}$ is the wave that piece $j$ sends to point $i$, and $b_i$ is minus the
      incident wave there. Every piece reaches every point, so $A$ is *dense*: it has no zeros.</p>
    <view kind="matrix">The matrix A</view>
    <reading>Unknowns $N$: {unknowns}</reading>
    <reading>Entries: {unknowns^2}</reading>
    <claim value="unknowns * wavelength / pi" above="5.9" below="6.1"/>
    <question>Double $k$. How many entries does $A$ have then?</question>
    <answer>As many as before</answer>
    <answer>Twice as many</answer>
    <answer right="yes">Four times as many</answer>
    <explain set="k=64">
      <p>Twice the unknowns make {(unknowns[k=64] / unknowns[k=32])^2} times the entries. Short
        waves are expensive, just when the picture becomes simple enough to draw with a ruler.</p>
      <p>The next lessons turn that simplicity into zeros in the matrix. The key is in its stripes:
        the entries oscillate.</p>
      <slider name="k" from="8" to="128" scale="log">Wavenumber $k$</slider>
      <claim value="(unknowns / unknowns[k=32])^2" above="3.99" below="4.01"/>
    </explain>
  </step>
</lesson>
