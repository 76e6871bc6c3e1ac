<lesson format="1"><title>T</title><summary>S</summary><scene name="a" example="circle"/>
<step set="k=8 row=0.5"><title>$u$</title>
<p>*a* $\tilde A_{ij}^2 \le \|c\|$ {(residual / xi[k=4])^2 - amplitude(1, 2%)} \{</p>
<formula>\int_0^1 \frac{\sqrt{k}}{\text{d}s} = \sum_j \max_\sigma y'</formula>
<reading>{k}</reading><question>Q</question><answer right="yes">A</answer>
<explain set="k=4"><claim value="k" scene="a" with="T=0.1" over="xi" values="1%,2%" above="1"/></explain>
</step></lesson>
