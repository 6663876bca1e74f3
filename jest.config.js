module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Tests carry no types, and `tsc` checks the source.
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        diagnostics: false,
        tsconfig: { module: "CommonJS", target: "ES2022", jsx: "react-jsx", isolatedModules: true },
      },
    ],
  },
  setupFiles: ["<rootDir>/test/support/seed.js"],
  testTimeout: 120_000,
  maxWorkers: 2,
};
