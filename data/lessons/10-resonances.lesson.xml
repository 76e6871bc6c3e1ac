<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Resonances</title>
  <summary>Why the matrix is nearly singular, and why compression helps.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=9 placement=none unknowns-per-k=4">
    <title>Spikes in the condition number</title>
    <p>The *condition number* of $A$ says how much an error in $b$ can be magnified in $c$. A large
      one also slows down iterative solvers.</p>
    <p>Outside the disc the waves just travel away, so nothing there can resonate.</p>
    <view kind="field" range="2" extent="-1.2 1.2 -0.8 0.8">Total field</view>
    <reading>Condition number: {condition}</reading>
    <question>How does the condition number change as $k$ goes from 4 to 12?</question>
    <answer>It stays about the same</answer>
    <answer>It grows steadily</answer>
    <answer right="yes">It shoots up at certain values of $k$</answer>
    <explain set="k=10.2712">
      <p>At $k = 9$ it is {condition[k=9]}. At $k = 10.2712$ it is {condition[k=10.2712]}: the
        matrix is nearly singular.</p>
      <p>Drag $k$ across a spike. The field shows nothing special there, so the trouble is in our
        equation and not in the physics.</p>
      <view kind="field" range="2" extent="-1.2 1.2 -0.8 0.8" wide="yes">Total field</view>
      <chart over="k" values="4:0.1:12,4.8097,7.6634,10.2712,11.0402">
        <title>Condition number of A</title>
        <x-axis>wavenumber k</x-axis>
        <y-axis scale="log">condition number</y-axis>
        <curve value="condition">dense</curve>
      </chart>
      <slider name="k" from="4" to="12">Wavenumber $k$</slider>
      <claim value="condition" over="k" values="4.8097,7.6634,10.2712,11.0402" above="10000"/>
      <claim value="condition" over="k" values="4,6,9,12" below="50"/>
      <claim value="amplitude(-0.7, 0.3) / amplitude(-0.7, 0.3)[k=10.3]" above="0.98" below="1.02"/>
      <claim value="residual" below="0.01%"/>
    </explain>
  </step>

  <step set="k=10.2 placement=none unknowns-per-k=4">
    <title>The inside rings</title>
    <p>Our sources radiate into the disc as well, where the total field should be zero. This view
      looks inside, on a scale of decibels that shows even a faint remainder.</p>
    <view kind="field" show="decibels" range="2" inside="yes" extent="-0.9 0.9 -0.7 0.7">Amplitude,
      also inside</view>
    <reading>Amplitude inside, at (0.3, 0): {amplitude(0.3, 0)}</reading>
    <reading>Condition number: {condition}</reading>
    <question>Move $k$ onto the spike at 10.2712. What appears?</question>
    <answer right="yes">A standing wave inside the disc</answer>
    <answer>A bright ring outside the disc</answer>
    <answer>Random noise</answer>
    <explain set="k=10.2712">
      <p>The spikes are the notes of a drum with the shape of the disc. At such a $k$, some density
        makes a standing wave inside and *no field at all* on the boundary or outside.</p>
      <p>$A$ turns that density into almost zero, so the equations cannot tell how much of it $c$
        should hold. Tiny errors decide. The higher $k$ is, the closer together these *resonances*
        lie.</p>
      <switch>
        <title>Wavenumber $k$</title>
        <option set="k=10.2">10.2</option>
        <option set="k=10.2712">10.2712</option>
        <option set="k=7.6634">7.6634</option>
      </switch>
      <claim value="amplitude(0.3, 0) / amplitude(0.3, 0)[k=10.2]" above="100"/>
      <claim value="amplitude(0.2, 0.2) / amplitude(0.3, 0)" below="0.05"/>
      <claim value="amplitude(0, 0.3) / amplitude(0.3, 0)" above="0.95" below="1.05"/>
      <claim value="residual" below="0.01%"/>
    </explain>
  </step>

  <step set="k=61.558 k1=60 placement=correlation xi=1%">
    <title>Compression silences the drum</title>
    <p>Here is a resonance at a higher frequency, $k = 61.558$. The dense matrix has condition
      number {dense_condition[k=61.558]}. Now compress it, with windows from $k_1 = 60$.</p>
    <view kind="field" show="decibels" range="2" inside="yes" extent="-0.7 0.7 -0.6 0.6"
      with="placement=none">Amplitude, from the dense matrix</view>
    <view kind="sparsity">The entries that are kept</view>
    <question>Cutting entries is a large change to a nearly singular matrix. What does the condition
      number do?</question>
    <answer>It gets even worse</answer>
    <answer>It stays about the same</answer>
    <answer right="yes">The spike disappears</answer>
    <explain>
      <p>$\tilde A$ has condition number {condition[k=61.558]}. A standing wave is made of rays that
        cross the inside from wall to wall, over and over. It needs the entries that link those
        walls.</p>
      <p>The windows were placed for the scattered wave, and cut many of those links. The solution
        that we want survives, with a residual of {residual[k=61.558]}, and the resonance does
        not.</p>
      <chart over="k" values="61.35:0.05:61.9,61.535,61.558,61.58,61.771">
        <title>Condition number against k</title>
        <x-axis>wavenumber k</x-axis>
        <y-axis scale="log">condition number</y-axis>
        <curve value="condition">compressed</curve>
        <curve value="dense_condition" line="dashed">dense</curve>
      </chart>
      <claim value="dense_condition" above="10000"/>
      <claim value="nonzeros" below="70%"/>
      <claim value="condition" over="k" values="61.4,61.558,61.771" below="150"/>
      <claim value="residual" below="2%"/>
    </explain>
  </step>

  <step set="k=61.558 k1=60 placement=none xi=1% preconditioner=none">
    <title>The classical cure</title>
    <p>There is an older remedy. The *combined* equation mixes the field on the boundary with its
      slope across it. That acts like an absorbing wall for the inside, and a drum with such a wall
      cannot ring.</p>
    <view kind="singular-values">Singular values of the matrix</view>
    <switch>
      <title>Equation</title>
      <option set="formulation=single-layer">Single layer, as so far</option>
      <option set="formulation=combined">Combined</option>
    </switch>
    <reading>Condition number: {condition}</reading>
    <reading>Iterations to solve: {iterations}</reading>
    <reading>Entries kept: {nonzeros}</reading>
    <claim value="iterations / iterations[formulation=combined]" above="2"/>
    <question>Switch the equation, and watch the smallest singular values. Can this matrix be
      compressed too?</question>
    <answer right="yes">Yes, it has the same rays</answer>
    <answer>No, it has no stationary points</answer>
    <explain set="formulation=combined placement=correlation">
      <p>Its terms have the same phases, so the same idea applies. It keeps
        {nonzeros[formulation=combined]} of the entries, with a residual of
        {residual[formulation=combined]} and a condition number of
        {condition[formulation=combined]}.</p>
      <p>That is the whole method. Rows are oscillating sums, only rays survive in them,
        correlations find the rays, and smooth windows cut the rest. Now open this step in Explore,
        and try a shape of your own.</p>
      <view kind="singular-values">Singular values of the matrix</view>
      <view kind="sparsity">The entries that are kept</view>
      <claim value="condition[placement=none]" below="20"/>
      <claim value="condition" below="30"/>
      <claim value="nonzeros" below="75%"/>
      <claim value="residual" below="3%"/>
      <claim value="abs(ray - shortest)" with="row=0.9" below="0.02"/>
    </explain>
  </step>
</lesson>
