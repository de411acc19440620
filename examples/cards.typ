// A deck of cards. Each one is on the page, and is also data for:
//   typst-repr query examples/cards.typ '<card>' --field value --content markdown --math latex
#set page(width: 14cm, height: auto, margin: 1cm)
#set math.mat(delim: "[")

#let card(front, back) = {
  [#metadata((front: front, back: back)) <card>]
  block(width: 100%, inset: 8pt, stroke: 0.5pt, radius: 4pt, strong(front) + parbreak() + back)
}

#card[What is the dot product of $bold(u), bold(v) in RR^n$?][
  $ bold(u) dot bold(v) = sum_(i=1)^n u_i v_i = norm(bold(u)) norm(bold(v)) cos theta $
  For $bold(u) = vec(1, 2)$ and $bold(v) = vec(3, -1)$ it is $1$.
]

#card[Integrate $x e^(-x)$ from $0$ to $oo$.][
  $
    integral_0^oo x e^(-x) dif x &= [-x e^(-x)]_0^oo + integral_0^oo e^(-x) dif x \
    &= 1
  $
]

#card[Invert $A = mat(a, b; c, d)$.][
  $ A^(-1) = 1/(a d - b c) mat(d, -b; -c, a) quad "if" det A != 0 $
]

#card[Define $abs(x)$ for $x in bb(R)$.][
  $ abs(x) = cases(x & "if" x >= 0, -x & "otherwise") $
]

#card[How do you find the eigenvalues of $A$, and their vectors?][
  + Write down $p(lambda) = det(A - lambda I)$.
  + Find the roots $lambda_1, ..., lambda_n$ of $p$.
  + For each root, solve $(A - lambda_k I) arrow(x) = arrow(0)$.
]

#card[Fill in: $lim_(n -> oo) (1 + 1/n)^n = #hide[$2.718$]$][
  Euler's number, $upright(e) approx 2.718$.
]
