type Letter = { street: string };
type Wire = { cableCode: string };

function isLetter(value: Letter | Wire): value is Letter {
  return "street" in value;
}

const route = (post: Letter | Wire) => { return isLetter(post) && post.street ? post.street.trim() : "wire"; };

export const result = [route({ street: " Mill Lane" }), route({ cableCode: "X" })];
