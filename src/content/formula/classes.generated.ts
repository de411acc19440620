// Generated from the MathML of Typst 0.15 by `npx tsx scripts/math-tables/index.ts`. Do not edit.

/** The characters of each class. Any other is normal. */
export const classPatterns = {
  relation: /^[:<->†‡⁏⁐←-↳↶↷↺-⇿∈-∍∝∣-∦∴-∷∹-∽≁-⊋⊏-⊒⊢⊣⊦-⊸⋈⋍⋐⋑⋔-⋭⋲-⋿⌢⌣⌿⍼⟂-⟄⟈-⟋⟍⟒-⟔⟚-⟟⟰-⟿⤀-⥿⧎-⧕⧟⧡⧣-⧦⧴⩙⩦-⩰⩳-⫠⫢-⫰⫲⫳⫷-⫺⬀-⬑⬰-⭌⮕]/u,
  binary: /^[\\·×÷•⁀⁄⁎⅋∔-∙∧-∪∸∾≀⊌-⊎⊓-⊡⊹-⊽⋄-⋇⋉-⋌⋎⋏⋒⋓⌅⌆⌽▲-▹▼-◅◊○◦◫◬◸-◿★☆⟇⟎⟏⟑⟠-⟥⦶-⦹⧀⧁⧄-⧈⧖⧗⧢⧫⧵-⧷⧺⧻⧾⧿⨢-⩘⩚-⩥⩱⩲⫴-⫶⫻⫽⫾]/u,
  vary: /^[+±−∓]/u,
  unary: /^[¬∀∁∃∄∆∇]/u,
  large: /^[؆؇⅀∏-∑√-∜∫-∳⋀-⋃⟌⟕-⟙⧸⧹⨀-⨡⫼⫿]/u,
  opening: /^[([{⌈⌊⌜⌞⎰❲⟅⟦⟨⟪⟬⟮⦃⦅⦇⦉⦋⦍⦏⦑⦓⦕⦗⧘⧚⧼]/u,
  closing: /^[)\]}⌉⌋⌝⌟⎱❳⟆⟧⟩⟫⟭⟯⦄⦆⦈⦊⦌⦎⦐⦒⦔⦖⦘⧙⧛⧽]/u,
  fence: /^[|‖⦀⦂⦙⦚]/u,
  punctuation: /^[,;?¡¿،‐‒-—]/u,
};

/** Signs that a browser spaces otherwise than their class asks. */
export const spacedOtherwise = /^[:?\\|¡·¿×؆؇،‐‒-—•⁀⁎⅀⅋∆∗-∜∴-∶∾≀⊗⊙-⊜⊠⊡⊹⊺⋄-⋇⋉-⋌⌅⌆⌜-⌟⌢⌣⌽⎰⎱▲-▹▼-◅◊○◦◫◬◸-◿★☆⟅-⟇⟋-⟏⟑⟕-⟙⟠-⟥⦂⦚⦶⦷⦹⧀⧁⧆-⧈⧔-⧗⧢⧫⧸⧹⧾⧿⨟-⨡⨯-⨷⨻-⨽⨿⩐⩙⩤⩥⩱⩲⫛-⫝⫬⫭⫴⫵⫾]/u;

/** Signs that a browser stretches unless it is told not to. */
export const stretchy = /^[()[\]{-}¯‖←-↕↚-↮↰-↳↼-⇕⇚-⇰⇳-⇿⌈-⌋⌢⌣❲❳⟦-⟱⟴-⟿⤀-⤠⤴-⤷⥂-⥵⥼-⦀⦃-⦙⧘-⧛⧼⧽⬄-⬇⬌-⬑⬰-⬾⭀-⭌⮕]/u;
