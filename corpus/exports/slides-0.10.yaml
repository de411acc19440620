- func: metadata
  value:
    title:
      func: sequence
      children:
      - func: text
        text: Release
      - func: space
      - func: strong
        body:
          func: text
          text: planning
    background: 'gradient.linear(angle: 45deg, (rgb("#001f3f"), 0%), (rgb("#0074d9"), 100%))'
    transition: null
    time: 'duration(seconds: 30)'
    notes: null
    body:
      func: align
      body:
        func: styled
        child:
          func: text
          text: Version two
        styles: ..
      alignment: center + horizon
- func: metadata
  value:
    title:
      func: text
      text: What changes
    background: luma(100%)
    transition:
      kind: push
      towards: rtl
      angle: 180deg
    time: 'duration(minutes: 2)'
    notes: |-
      Pause after each point.
      Ask for questions.
    body:
      func: grid
      children:
      - func: sequence
        children:
        - func: space
        - func: item
          body:
            func: sequence
            children:
            - func: text
              text: Faster
            - func: space
            - func: emph
              body:
                func: text
                text: start
        - func: space
        - func: item
          body:
            func: text
            text: Smaller files
        - func: space
      - func: rotate
        body:
          func: rect
          width: 100%
          fill: color.hsl(40deg, 90%, 80%)
          radius: 20%
          body:
            func: text
            text: 50%
        angle: −5deg
      columns:
      - 2fr
      - 1fr
      column-gutter:
      - 1.5em
      row-gutter:
      - 1.5em
- func: metadata
  value:
    title:
      func: text
      text: Next steps
    background: luma(95%)
    transition: null
    time: 'duration(minutes: 1, seconds: 45)'
    notes: null
    body:
      func: sequence
      children:
      - func: space
      - func: item
        body:
          func: text
          text: Freeze
      - func: space
      - func: item
        body:
          func: sequence
          children:
          - func: text
            text: Ship
          - func: space
          - func: h
            amount: 1fr
          - func: space
          - func: highlight
            body:
              func: text
              text: soon
            fill: rgb("#ffee80")
      - func: space
      - func: v
        amount: 1em
      - func: space
      - func: line
        length: 100%
        stroke: '2pt + gradient.linear(space: rgb, (rgb("#ff4136"), 0%), (rgb("#ff851b"), 100%))'
      - func: space

