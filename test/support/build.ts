import { setUp as setUpCheckout } from '../../scripts/set-up.js';

/** Builds once, before the test files start commands side by side. */
export async function setup() {
  await setUpCheckout();
}
