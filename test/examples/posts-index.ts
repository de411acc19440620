/** What blog-index.ts should print for posts.typ. */
export const postsIndex = `\
2024-01-15  100%  #1em
2023-10-02  Colour in print  #cmyk
2023-04-09  A "quick" look at query
2023-04-09  Why 1pt matters  #layout
2021-11-30  Hello, world  #table  #auto
`;
