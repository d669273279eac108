/** Who a program is told that its user is. The real name is none of a stranger's business. */
export const userName = 'preview';
