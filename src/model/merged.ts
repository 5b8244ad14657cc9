/** As `{ ...one, ...other }`, for what is done in every row: Node 20 adds to a spread copy ten times more slowly. */
export const merged = <One extends object, Other extends object = object>(one: One, other?: Other): One & Other => Object.assign({}, one, other);
