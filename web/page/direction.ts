/** Whether a text has letters that run from the right. */
export const runsFromRight = (text: string) => /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text);
