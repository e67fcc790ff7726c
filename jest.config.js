module.exports = {
  roots: ['<rootDir>/spec', '<rootDir>/lib'],
  testMatch: ['**/*.spec.ts'],
  // `isolatedModules` makes ts-jest transpile only; `npm run typecheck` checks the types.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { rootDir: '.' } }] },
  globalSetup: '<rootDir>/spec/global-setup.js',
  collectCoverageFrom: ['lib/**/*.ts'],
  testTimeout: 120_000,
};
