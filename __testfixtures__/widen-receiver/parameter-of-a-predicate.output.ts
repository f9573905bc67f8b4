interface Topic { anchor: number | undefined }
interface Review extends Topic { reviewId: string }

// Any topic with an anchor would pass for a review.
function isAnchored(review: Review): review is Review & { anchor: number } {
  return review.anchor !== undefined;
}

export const countAnchored = (topics: Topic[]): number => topics.filter((topic) => isAnchored(topic as Review)).length; // left: to-subtype
