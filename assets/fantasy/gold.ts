export const GOLD = ['#fbe9a8', '#d2a444', '#8a5f1e'];
