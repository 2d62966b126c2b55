/** A GraphQL document, with the types that were generated from it. */
export interface Operation<Data, Variables> {
  text: string;
  /** Never set: it only carries the types. */
  types?: { data: Data; variables: Variables };
}
