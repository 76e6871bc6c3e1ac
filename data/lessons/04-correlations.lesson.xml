<?xml version="1.0" encoding="UTF-8"?>
<lesson format="1">
  <title>Reading a correlation matrix</title>
  <summary>A map of which parts of the boundary each point listens to.</summary>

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

  <step set="k=256 placement=none row=0.9">
    <title>Let a window search</title>
    <p>On a complicated shape nobody knows where the stationary points are. But you found one in
      lesson 2, by dragging a window. The computer can do the same.</p>
    <p>Solve once with the dense matrix. Then slide a small window $\zeta$ along row $i$, and note
      the sum at each centre $\sigma$. That is the *correlation*:</p>
    <formula>R_i(\sigma) = \sum_j \zeta(t_j - \sigma) \, A_{ij} c_j</formula>
    <view kind="terms" wide="yes">The terms of one row</view>
    <chart over="via" values="0:0.0125:1">
      <title>The sum under the sliding window</title>
      <x-axis>centre σ of the window</x-axis>
      <y-axis>share of the largest</y-axis>
      <curve value="correlation(via)">correlation |R|</curve>
    </chart>
    <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
    <question>Move $x$ from the shadow to the lit side, round $t = ½$. What does the peak
      do?</question>
    <explain>
      <p>For $x$ in the shadow, $|R|$ has a broad peak at the stationary point. For $x$ in the light
        it has one narrow peak, at $x$ itself.</p>
      <p>Large terms alone make no peak. $|R|$ is large only where they fail to cancel, and it finds
        those places without tracing a single ray.</p>
      <claim value="correlation(0.6)" with="row=0.9" above="90%"/>
      <claim value="correlation(0.55)" with="row=0.9" above="30%"/>
      <claim value="correlation(0.5)" with="row=0.5" above="90%"/>
      <claim value="correlation(0.45)" with="row=0.5" below="2%"/>
      <claim value="term(0.4) / term(0.6)" with="row=0.9" above="0.5"/>
      <claim value="correlation(0.4)" with="row=0.9" below="5%"/>
    </explain>
  </step>

  <step set="k=256 placement=none row=0.9">
    <title>Stack the rows</title>
    <p>Do that for every row, and show $|R|$ as a colour. Read the picture like a matrix: the row
      says *who listens*, and the column says *to which place*. The strips along the edges are
      yellow where the boundary is lit.</p>
    <view kind="outline" marks="rays">Who listens</view>
    <view kind="correlation" marks="point">The correlation matrix</view>
    <slider name="row" from="0" to="1">Position $t$ of $x$</slider>
    <question>Drag the orange line up and down. What are the two bright bands that cross the
      diagonal?</question>
    <answer>Lit points that listen to the shadow side</answer>
    <answer right="yes">Points in the shadow that listen to the lit side</answer>
    <answer>Points that listen to their neighbours</answer>
    <explain>
      <p>The bands lie in the rows of the shadow and in the columns of the lit side. They are the
        stationary points of the last step.</p>
      <p>The diagonal is each point listening to itself. It fades toward the corners, because deep
        in the shadow there is hardly any density. All that is dark can be cut from the matrix.</p>
      <claim value="ray" over="row" values="0.05,0.1,0.15,0.85,0.9,0.95" above="0.25" below="0.75"/>
      <claim value="correlation(row)" over="row" values="0.3,0.5,0.7" above="50%"/>
      <claim value="correlation(row)" over="row" values="0.02,0.98" below="1%"/>
      <claim value="correlation(0.1)" over="row" values="0.4,0.5,0.6" below="0.1%"/>
    </explain>
  </step>

  <step set="k=128 placement=none row=0.9">
    <title>Turn the wave</title>
    <p>The matrix $A$ depends only on the shape and on $k$. The incident wave enters through
      $b$.</p>
    <view kind="outline" marks="rays">Who listens</view>
    <view kind="correlation" marks="point">The correlation matrix</view>
    <question>Let the wave come from below. Does the correlation matrix change?</question>
    <answer>No, since $A$ stays the same</answer>
    <answer right="yes">Yes, the pattern moves</answer>
    <explain set="direction=90">
      <p>$R$ holds the solution $c$ as well as $A$. Light and shadow have moved a quarter of the way
        round the disc, and the pattern has moved with them.</p>
      <p>So the windows belong to one incident wave. For another wave they must be placed again.</p>
      <slider name="direction" from="0" to="360">Direction in degrees</slider>
      <claim value="ray[row=0.15] - ray[row=0.9 direction=0]" above="0.24" below="0.26"/>
      <claim value="coefficient(0.25) / coefficient(0.75)" below="1%"/>
    </explain>
  </step>

  <step scene="pair" set="k=128 placement=none row=0.35">
    <title>Two obstacles, four blocks</title>
    <p>With two discs the rows and columns run round the first, and then round the second. The
      blocks on the diagonal show each disc listening to itself. The other two show one disc
      listening to the other.</p>
    <view kind="outline" marks="rays">Who listens</view>
    <view kind="correlation" marks="point">The correlation matrix</view>
    <slider name="row" from="0" to="2">Position of $x$</slider>
    <question>The upper right block has one upright stripe. What does it mean?</question>
    <answer>One point of disc 1 listens to all of disc 2</answer>
    <answer right="yes">All of disc 1 listens to one patch of disc 2</answer>
    <explain>
      <p>A stripe from top to bottom is one column that matters to many rows. It is the patch of
        disc 2 that mirrors the wave toward disc 1, on its lower left.</p>
      <p>Drag $x$ round disc 1. The rays from disc 2 always start near that patch.</p>
      <claim value="correlation(1.63) / correlation(1.25)" over="row" values="0.1:0.1:0.9"
        above="10"/>
      <claim value="correlation(1.63) / correlation(1.9)" over="row" values="0.1:0.1:0.9"
        above="5"/>
    </explain>
  </step>
</lesson>
