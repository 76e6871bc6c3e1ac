<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Why oscillations cancel</title>
  <summary>An integral that only one point decides, and a window that finds it.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=300">
    <title>Adding up an oscillation</title>
    <p>Leave the disc for a moment, and look at one integral.</p>
    <formula>I = \int_0^1 e^{ik(y - ½)^2} \, \text{d}y</formula>
    <p>The integrand has size 1 everywhere. Only its phase changes: fast near the ends, and slowly
      in the middle.</p>
    <view kind="integrand">The integrand</view>
    <question>Which part of the interval decides the value of $I$?</question>
    <answer>The ends, where it oscillates fastest</answer>
    <answer right="yes">The middle, where it oscillates slowest</answer>
    <answer>All parts count equally</answer>
    <explain>
      <p>The spiral adds up the integral from left to right, as small steps in the complex plane.
        Where the phase turns fast, the steps go round in circles and get nowhere.</p>
      <p>Only near $y = ½$, the *stationary point* of the phase, do they line up. That stretch gives
        $|I| \approx \sqrt{\pi/k}$. Raise $k$, and the coils tighten.</p>
      <view kind="integrand" wide="yes">The integrand</view>
      <view kind="spiral">The running integral</view>
      <slider name="k" from="50" to="2000" scale="log">Wavenumber $k$</slider>
      <reading>$|I|$ = {integral}</reading>
      <reading>$\sqrt{\pi/k}$ = {sqrt(pi / k)}</reading>
      <claim value="integral / sqrt(pi / k)" over="k" values="300,1000,2000" above="0.92"
        below="1.08"/>
    </explain>
  </step>

  <step set="k=800 plateau=0.08 T=0.12 centre=0.22">
    <title>Drag a window</title>
    <p>Multiply the integrand by a *window* $w(y)$. It is 1 on a plateau, and falls smoothly to 0
      over a ramp of width $T$ on each side.</p>
    <formula>I_w = \int_0^1 w(y) \, e^{ik(y - ½)^2} \, \text{d}y</formula>
    <view kind="integrand" marks="windows" wide="yes">Drag the window</view>
    <view kind="spiral" marks="windows">The running integral</view>
    <slider name="centre" from="0.2" to="0.8">Centre of the window</slider>
    <reading>$|I_w|$ = {windowed_integral}</reading>
    <reading>$\sqrt{\pi/k}$ = {sqrt(pi / k)}</reading>
    <question>Drag the window slowly from left to right. When does the blue curve get
      anywhere?</question>
    <explain set="centre=0.5">
      <p>Away from the stationary point the windowed integral winds out and back in again, and ends
        where it began: at centre 0.22 its size is {windowed_integral[centre=0.22]}.</p>
      <p>Over the stationary point it gives that point’s whole contribution, with an error of
        {window_error[centre=0.5]}. Everything outside the window, {percent(1 - 2 * (plateau + T))}
        of the interval, was never needed.</p>
      <claim value="windowed_integral / sqrt(pi / k)" over="centre" values="0.2,0.22,0.8"
        below="1%"/>
      <claim value="window_error" below="1%"/>
    </explain>
  </step>

  <step set="k=800 plateau=0.08 T=0.12 centre=0.5 window=block">
    <title>Smooth or sharp</title>
    <p>Why the ramps? A *block* window simply cuts the integrand off. It covers the same stretch,
      and changes nothing inside it.</p>
    <view kind="integrand" marks="windows" wide="yes">The window</view>
    <view kind="spiral" marks="windows">The running integral</view>
    <question>Which window gives the stationary point’s contribution more accurately as $k$
      grows?</question>
    <answer>The block, since it changes less</answer>
    <answer right="yes">The smooth window</answer>
    <answer>They are equally good</answer>
    <explain>
      <p>A cut stops the spiral on the rim of a coil, so each edge adds a false contribution. A ramp
        winds the spiral into the centre of the coil.</p>
      <p>At $k = 6400$ the block is still off by {window_error[k=6400 window=block]}, and the smooth
        window by {window_error[k=6400 window=smooth]}. The smooth window’s error falls faster than
        any power of $k$.</p>
      <view kind="spiral" marks="windows" wide="yes">The running integral</view>
      <chart over="k" values="100:x1.41421356237:6400">
        <title>Error of the windowed integral</title>
        <x-axis scale="log">wavenumber k</x-axis>
        <y-axis scale="log">relative error</y-axis>
        <curve value="window_error[window=smooth]">smooth</curve>
        <curve value="window_error[window=block]" line="dashed">block</curve>
      </chart>
      <switch>
        <title>Window</title>
        <option set="window=smooth">Smooth</option>
        <option set="window=block">Block</option>
      </switch>
      <slider name="k" from="100" to="6400" scale="log">Wavenumber $k$</slider>
      <reading>Error: {window_error}</reading>
      <claim value="window_error[window=block] / window_error[window=smooth]" over="k"
        values="800:x2:6400" above="10"/>
      <claim value="window_error[k=6400] / window_error[k=1600]" above="0.45" below="0.55"/>
      <claim value="window_error[k=6400] / window_error[k=1600]" with="window=smooth" below="0.01"/>
      <claim value="window_error[k=6400] * window_error[k=1600] / window_error[k=3200]^2"
        with="window=smooth" below="0.5"/>
    </explain>
  </step>

  <step set="k=400 plateau=0.12 T=0.16 centre=0.5">
    <title>How wide must the window be?</title>
    <p>This window has an error of {window_error[k=400 plateau=0.12 T=0.16]} at $k = 400$. A
      narrower one would be cheaper, since there would be less to add up.</p>
    <view kind="integrand" marks="windows">The window</view>
    <question>Make $k$ four times as large. How wide must the window be, for the same
      error?</question>
    <answer>As wide as before</answer>
    <answer right="yes">Half as wide</answer>
    <answer>A quarter as wide</answer>
    <explain set="k=1600 plateau=0.06 T=0.08">
      <p>The phase $k(y - ½)^2$ stays the same if $k$ grows four times and the distance halves. The
        narrow window holds the very same oscillations, and its error is again
        {window_error[k=1600 plateau=0.06 T=0.08]}.</p>
      <formula>T \propto \frac{1}{\sqrt{k}}</formula>
      <p>The higher the frequency, the less of the integral matters.</p>
      <view kind="integrand" marks="windows" with="k=400 plateau=0.12 T=0.16" wide="yes">k =
        400</view>
      <view kind="integrand" marks="windows">k = 1600, with half the window</view>
      <claim value="window_error / window_error[k=400 plateau=0.12 T=0.16]" above="0.999"
        below="1.001"/>
      <claim value="window_error[plateau=0.03 T=0.04] / window_error" above="5"/>
    </explain>
  </step>
</lesson>
