<lesson format="1"><title>T</title>
<scene name="a">{"format": 1, "k": 4, "obstacles": [], "waves": [{"type": "plane", "direction_deg": 0}]}</scene>
<step scene="a"><title>S</title>
<view kind="field" extent="-1 1 -1 1" part="total" show="phase" inside="yes" range="2" marks="rays" wide="yes">V</view>
<chart over="k" values="4:x2:16"><title>C</title><x-axis scale="log">x</x-axis><y-axis>y</y-axis>
<curve value="k" line="dashed">c</curve></chart>
<slider name="k" from="1" to="2" scale="log">k</slider>
<switch><title>W</title><option set="window=smooth">a</option><option set="window=block">b</option></switch>
</step></lesson>
