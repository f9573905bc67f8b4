type Letter = { street: string };
type Wire = { cableCode: string };

const route = (post: Letter | Wire) => { const letter = post as Letter; return letter.street ? letter.street.trim() : "wire"; };

export const result = [route({ street: " Mill Lane" }), route({ cableCode: "X" })];
