#pagebreak()
= Method <method>
== Building the _tree_
The two rarest symbols are joined until one is left.

#figure(
  table(columns: 3, [Symbol], [Share], [Bits], [a], [50%], [1], [b], [25%], [2], [c], [25%], [2]),
  caption: [Lengths that meet @bound.],
) <lengths>

#pagebreak()
== Checking it against @bound
The mean length is 1.5 bits, and so is the entropy.
