<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>A row is such an integral</title>
  <summary>Each equation is an oscillating sum, and most of its terms cancel.</summary>

  <scene name="disc">
    {"format": 1, "k": 128,
     "obstacles": [{"shape": "circle", "center": [0, 0], "radius": 0.5}],
     "waves": [{"type": "plane", "direction_deg": 0}],
     "discretization": {"unknowns_per_k": 3}}
  </scene>

  <step set="k=128 xi=2% row=0.5">
    <title>One equation, term by term</title>
    <p>Back to the disc. Row $i$ of $Ac = b$ belongs to one point $x$ of the boundary. It adds up
      the waves that reach $x$ from all points $y$:</p>
    <formula>\sum_j A_{ij} c_j \approx \int_\Gamma G(x, y) \, v(y) \, \text{d}s(y)</formula>
    <p>Both $G$ and $v$ oscillate. The sum must cancel the incident wave, so it has size 1.</p>
    <view kind="outline" marks="point">The point x</view>
    <view kind="matrix" marks="point">Its row of A</view>
    <view kind="terms">The terms of that row</view>
    <claim value="row_sum" above="0.999" below="1.001"/>
    <question>Add up the sizes of the terms, without their signs. What do you get?</question>
    <answer>About 1</answer>
    <answer>About 2</answer>
    <answer right="yes">About 10</answer>
    <explain>
      <p>The sizes add up to {row_size}, and the terms themselves to {row_sum}. Nearly everything
        cancels, and the running sum coils up as in lesson 2.</p>
      <p>For this $x$ it makes headway only at $y = x$. There $G$ has a peak, which nothing
        cancels.</p>
      <view kind="outline" marks="point">The point x</view>
      <view kind="row-spiral">The running sum</view>
      <view kind="terms">The terms of that row</view>
      <claim value="row_size" above="8" below="13"/>
      <claim value="rays" below="1"/>
      <claim value="row_error" below="2%"/>
    </explain>
  </step>

  <step set="k=256 xi=2% row=0.5">
    <title>A window on the row</title>
    <p>At $k = 256$ this row has {unknowns} terms. Put a smooth window round $x$, and drop every
      term outside it.</p>
    <view kind="outline" marks="point" wide="yes">The point x</view>
    <view kind="terms">The terms of that row</view>
    <question>How much of the row is enough to get its sum right to 1%?</question>
    <answer right="yes">A tenth</answer>
    <answer>Half</answer>
    <answer>Nine tenths</answer>
    <explain>
      <p>The window, in yellow, keeps {row_kept} of the terms, and the sum changes by
        {row_error}.</p>
      <p>The dropped terms are not small: their sizes add up to {row_dropped}. They are dropped
        because they cancel each other. Drag $x$ along the lit side: the window just follows it.</p>
      <view kind="outline" marks="windows">The window on the boundary</view>
      <view kind="row-spiral" marks="windows">The running sum</view>
      <view kind="terms" marks="windows">The terms of that row</view>
      <slider name="row" from="0.4" to="0.6">Position $t$ of $x$</slider>
      <claim value="row_kept" over="row" values="0.45,0.5,0.55" below="10%"/>
      <claim value="row_error" below="1%"/>
      <claim value="row_dropped / row_sum" above="5"/>
      <claim value="weight(row)" over="row" values="0.4,0.5,0.6" above="0.999"/>
    </explain>
  </step>

  <step set="k=256 xi=2% row=0.9">
    <title>A row in the shadow</title>
    <p>Now $x$ lies in the shadow, at $t = 0.9$. Look at its terms as you looked at the integrand in
      lesson 2.</p>
    <view kind="outline" marks="point" wide="yes">The point x</view>
    <view kind="terms">The terms of that row</view>
    <question>Where does this sum come from?</question>
    <answer>From $x$ itself, at $t = 0.9$</answer>
    <answer right="yes">From the slow stretch round $t = 0.6$</answer>
    <answer>From the fast stretch round $t = 0.4$</answer>
    <explain>
      <p>This row has a stationary point, at $t$ = {ray}, on the far side of the disc. Near $x$
        itself the density is too weak to matter.</p>
      <p>So a row needs a window round $x$, and one round each stationary point. Here they keep
        {row_kept} of the terms, for an error of {row_error}.</p>
      <view kind="outline" marks="rays">The windows on the boundary</view>
      <view kind="row-spiral" marks="windows">The running sum</view>
      <view kind="terms" marks="windows">The terms of that row</view>
      <claim value="ray" above="0.59" below="0.61"/>
      <claim value="term(0.9) / term(0.6)" below="10%"/>
      <claim value="correlation(0.6)" above="90%"/>
      <claim value="correlation(0.9)" below="10%"/>
      <claim value="correlation(0.4)" below="10%"/>
      <claim value="weight(0.9)" above="0.999"/>
      <claim value="row_error" below="1%"/>
    </explain>
  </step>

  <step set="k=256 xi=2% row=0.9">
    <title>Window every row</title>
    <p>Give every row its own window $w_i$. The result is a sparse matrix $\tilde A$, whose zeros
      need never be computed or stored.</p>
    <formula>\tilde A_{ij} = w_i(t_j) \, A_{ij} \quad\quad \tilde A \, \tilde c = b</formula>
    <p>This is *asymptotic compression*. Here it keeps {nonzeros} of the entries.</p>
    <view kind="outline" marks="windows">The windows of one row</view>
    <view kind="sparsity" marks="point">The entries that are kept</view>
    <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
    <claim value="nonzeros" above="25%" below="35%"/>
    <question>Two thirds of the matrix are gone. How far off is the solution?</question>
    <answer right="yes">By a few percent at most</answer>
    <answer>By about a third</answer>
    <answer>By about two thirds</answer>
    <explain>
      <p>The density differs by {density_error} from that of the dense matrix. The field on the
        boundary should be zero, and is {residual} of the incident wave: this is the *residual*.</p>
      <p>$\tilde A$ is nowhere near $A$. It only acts like $A$ on this one oscillating solution, and
        that is all we ask of it.</p>
      <view kind="field" show="magnitude" range="2" extent="-1 1.6 -0.8 0.8" with="placement=none"
        wide="yes">Amplitude, from the dense matrix</view>
      <view kind="field" show="magnitude" range="2" extent="-1 1.6 -0.8 0.8"
        marks="windows">Amplitude, from the sparse matrix</view>
      <claim value="density_error" below="4%"/>
      <claim value="residual" below="2%"/>
    </explain>
  </step>
</lesson>
