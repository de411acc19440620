#set page(paper: "a5", numbering: "i")
#set math.equation(numbering: "(1)")
#let part = context if text.lang == "de" [Teil] else [Part]

#heading(outlined: false)[Abstract]
A code can be no shorter than the entropy of its source. @bound states this, and @lengths shows how near one comes.

#pagebreak()
#[
  #set text(lang: "de")
  = Zusammenfassung: "kurze" Codes, #part 1
  Kein Code ist kürzer als die Entropie seiner Quelle, siehe @method.
]

#pagebreak()
#outline()

#set page(numbering: "1")
#set heading(numbering: "1.1")
#counter(page).update(1)

= Introduction <introduction>
The idea of entropy is due to #cite(<shannon>, form: "prose").#footnote[Trees are treated in @knuth[p. 305].]

== The bound in $bb(R)$
$ H(X) <= sum_i p_i l_i $ <bound>

#let exercise = [
  Using @bound and @shannon[p. 393]:
  #set enum(numbering: "a)", start: 2)
  + Show that $bold(p) in bb(R)^n$ has an #upper[optimal] code.
  + Name its #text(fill: red, weight: "bold")[worst] case:
    - for #context counter(heading).display(),
    - and for $cal(O)(n)$ symbols.
]
#metadata((question: exercise, answer: [See @method.])) <exercise>
#exercise

#include "thesis/method.typ"

#pagebreak()
#set heading(numbering: "A.1")
#counter(heading).update(0)
= Proofs, #part 2
They follow @introduction.

#bibliography("thesis/sources.bib", style: "apa")
