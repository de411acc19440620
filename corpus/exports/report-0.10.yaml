- func: heading
  body:
    func: text
    text: Summary
  level: 1
  numbering: '1.1'
  supplement:
    func: text
    text: Section
  outlined: true
  bookmarked: auto
- func: ref
  target: <flows>
  citation:
    func: cite
    key: <flows>
    supplement: null
    form: normal
    style: auto
  element:
    func: figure
    body:
      func: table
      children:
      - func: strong
        body:
          func: text
          text: Quarter
      - func: strong
        body:
          func: text
          text: Flow
      - func: strong
        body:
          func: text
          text: Uptime
      - func: text
        text: First
      - func: text
        text: '41.2'
      - func: text
        text: 98%
      - func: text
        text: Second
      - func: text
        text: '44.0'
      - func: text
        text: 100%
      - func: text
        text: Third
      - func: styled
        child:
          func: text
          text: '35.7'
        styles: ..
      - func: text
        text: 91%
      - func: text
        text: Fourth
      - func: text
        text: '42.9'
      - func: text
        text: 99%
      columns:
      - auto
      - 1fr
      - 85.04pt
      fill: (..) => ..
      align:
      - left
      - right
      - center + horizon
      stroke: 0.5pt + luma(70.59%)
      inset: 6pt
    placement: null
    caption:
      func: caption
      body:
        func: sequence
        children:
        - func: text
          text: Mean flow in
        - func: space
        - func: equation
          body:
            func: sequence
            children:
            - func: text
              text: l
            - func: space
            - func: text
              text: /
            - func: space
            - func: text
              text: s
          block: false
        - func: text
          text: .
      kind: table
      supplement:
        func: text
        text: Table
      numbering: '1'
      counter: 'counter(figure.where(kind: table))'
    kind: table
    supplement:
      func: text
      text: Table
    numbering: '1'
    outlined: true
    counter: 'counter(figure.where(kind: table))'
- func: ref
  target: <method>
  citation:
    func: cite
    key: <method>
    supplement: null
    form: normal
    style: auto
  element:
    func: heading
    body:
      func: text
      text: Method
    level: 1
    numbering: '1.1'
    supplement:
      func: text
      text: Section
    outlined: true
    bookmarked: auto
- func: heading
  body:
    func: text
    text: Method
  level: 1
  numbering: '1.1'
  supplement:
    func: text
    text: Section
  outlined: true
  bookmarked: auto
- func: heading
  body:
    func: text
    text: Sampling
  level: 2
  numbering: '1.1'
  supplement:
    func: text
    text: Section
  outlined: true
  bookmarked: auto
- func: footnote
  body:
    func: sequence
    children:
    - func: text
      text: The logger rounds to
    - func: space
    - func: emph
      body:
        func: text
        text: one
    - func: space
    - func: text
      text: decimal; see
    - func: space
    - func: raw
      text: logger.toml
      block: false
    - func: text
      text: .
  numbering: '1'
- func: ref
  target: <mean>
  citation:
    func: cite
    key: <mean>
    supplement: null
    form: normal
    style: auto
  element:
    func: equation
    body:
      func: sequence
      children:
      - func: accent
        base:
          func: text
          text: q
        accent: ̄
      - func: space
      - func: text
        text: =
      - func: space
      - func: frac
        num:
          func: text
          text: '1'
        denom:
          func: text
          text: n
      - func: space
      - func: attach
        base:
          func: text
          text: ∑
        t:
          func: text
          text: n
        b:
          func: sequence
          children:
          - func: text
            text: i
          - func: space
          - func: text
            text: =
          - func: space
          - func: text
            text: '1'
      - func: space
      - func: attach
        base:
          func: text
          text: q
        b:
          func: text
          text: i
    block: true
    numbering: (1)
    supplement:
      func: text
      text: Equation
- func: equation
  body:
    func: sequence
    children:
    - func: accent
      base:
        func: text
        text: q
      accent: ̄
    - func: space
    - func: text
      text: =
    - func: space
    - func: frac
      num:
        func: text
        text: '1'
      denom:
        func: text
        text: n
    - func: space
    - func: attach
      base:
        func: text
        text: ∑
      t:
        func: text
        text: n
      b:
        func: sequence
        children:
        - func: text
          text: i
        - func: space
        - func: text
          text: =
        - func: space
        - func: text
          text: '1'
    - func: space
    - func: attach
      base:
        func: text
        text: q
      b:
        func: text
        text: i
  block: true
  numbering: (1)
  supplement:
    func: text
    text: Equation
- func: figure
  body:
    func: box
    width: 80%
    height: 85.04pt
    stroke: 0.5pt + luma(66.67%)
    radius: 2pt
    inset:
      left: 1em
      top: 4pt
      right: 1em
      bottom: 4pt
    body:
      func: sequence
      children:
      - func: place
        body:
          func: circle
          width: 45.35pt
          height: 45.35pt
          fill: rgb("#99c7f0")
        alignment: left + horizon
      - func: place
        body:
          func: line
          length: 100% + −102.05pt
          stroke: '(thickness: 1.5pt, cap: "round", cap: (array: (3pt, 3pt), phase: 0pt))'
        alignment: horizon
        dx: 45.35pt
      - func: place
        body:
          func: rect
          width: 56.69pt
          height: 28.35pt
          fill: 'gradient.linear(dir: rtl, (rgb("#7fdbff"), 0%), (rgb("#39cccc"), 100%))'
        alignment: right + horizon
  placement: null
  caption:
    func: caption
    body:
      func: sequence
      children:
      - func: text
        text: The intake and the tank,
      - func: space
      - func: strong
        body:
          func: text
          text: not
      - func: space
      - func: text
        text: to scale.
    kind: image
    supplement:
      func: text
      text: Figure
    numbering: '1'
    counter: 'counter(figure.where(kind: image))'
  kind: image
  supplement:
    func: text
    text: Figure
  numbering: '1'
  outlined: true
  counter: 'counter(figure.where(kind: image))'
- func: heading
  body:
    func: sequence
    children:
    - func: text
      text: Gaps in the
    - func: space
    - func: emph
      body:
        func: text
        text: winter
    - func: space
    - func: text
      text: series
  level: 2
  numbering: '1.1'
  supplement:
    func: text
    text: Section
  outlined: true
  bookmarked: auto
- func: ref
  target: <station>
  citation:
    func: cite
    key: <station>
    supplement: null
    form: normal
    style: auto
  element:
    func: figure
    body:
      func: box
      width: 80%
      height: 85.04pt
      stroke: 0.5pt + luma(66.67%)
      radius: 2pt
      inset:
        left: 1em
        top: 4pt
        right: 1em
        bottom: 4pt
      body:
        func: sequence
        children:
        - func: place
          body:
            func: circle
            width: 45.35pt
            height: 45.35pt
            fill: rgb("#99c7f0")
          alignment: left + horizon
        - func: place
          body:
            func: line
            length: 100% + −102.05pt
            stroke: '(thickness: 1.5pt, cap: "round", cap: (array: (3pt, 3pt), phase: 0pt))'
          alignment: horizon
          dx: 45.35pt
        - func: place
          body:
            func: rect
            width: 56.69pt
            height: 28.35pt
            fill: 'gradient.linear(dir: rtl, (rgb("#7fdbff"), 0%), (rgb("#39cccc"), 100%))'
          alignment: right + horizon
    placement: null
    caption:
      func: caption
      body:
        func: sequence
        children:
        - func: text
          text: The intake and the tank,
        - func: space
        - func: strong
          body:
            func: text
            text: not
        - func: space
        - func: text
          text: to scale.
      kind: image
      supplement:
        func: text
        text: Figure
      numbering: '1'
      counter: 'counter(figure.where(kind: image))'
    kind: image
    supplement:
      func: text
      text: Figure
    numbering: '1'
    outlined: true
    counter: 'counter(figure.where(kind: image))'
- func: footnote
  body:
    func: sequence
    children:
    - func: text
      text: Reported at
    - func: space
    - func: link
      dest: https://example.com/log
      body:
        func: text
        text: the log
    - func: text
      text: .
  numbering: '1'
- func: heading
  body:
    func: text
    text: Results
  level: 1
  numbering: '1.1'
  supplement:
    func: text
    text: Section
  outlined: true
  bookmarked: auto
- func: figure
  body:
    func: table
    children:
    - func: strong
      body:
        func: text
        text: Quarter
    - func: strong
      body:
        func: text
        text: Flow
    - func: strong
      body:
        func: text
        text: Uptime
    - func: text
      text: First
    - func: text
      text: '41.2'
    - func: text
      text: 98%
    - func: text
      text: Second
    - func: text
      text: '44.0'
    - func: text
      text: 100%
    - func: text
      text: Third
    - func: styled
      child:
        func: text
        text: '35.7'
      styles: ..
    - func: text
      text: 91%
    - func: text
      text: Fourth
    - func: text
      text: '42.9'
    - func: text
      text: 99%
    columns:
    - auto
    - 1fr
    - 85.04pt
    fill: (..) => ..
    align:
    - left
    - right
    - center + horizon
    stroke: 0.5pt + luma(70.59%)
    inset: 6pt
  placement: null
  caption:
    func: caption
    body:
      func: sequence
      children:
      - func: text
        text: Mean flow in
      - func: space
      - func: equation
        body:
          func: sequence
          children:
          - func: text
            text: l
          - func: space
          - func: text
            text: /
          - func: space
          - func: text
            text: s
        block: false
      - func: text
        text: .
    kind: table
    supplement:
      func: text
      text: Table
    numbering: '1'
    counter: 'counter(figure.where(kind: table))'
  kind: table
  supplement:
    func: text
    text: Table
  numbering: '1'
  outlined: true
  counter: 'counter(figure.where(kind: table))'
- func: figure
  body:
    func: raw
    text: |-
      margin = 2pt
      align = left
    block: true
    lang: toml
  placement: null
  caption:
    func: caption
    body:
      func: sequence
      children:
      - func: text
        text: The plot
      - func: smartquote
        double: false
      - func: text
        text: s settings.
    kind: raw
    supplement:
      func: text
      text: Listing
    numbering: '1'
    counter: 'counter(figure.where(kind: raw))'
  kind: raw
  supplement:
    func: text
    text: Listing
  numbering: '1'
  outlined: true
  counter: 'counter(figure.where(kind: raw))'

