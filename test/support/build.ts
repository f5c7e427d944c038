import { setUp as setUpCheckout } from '../../scripts/checkout.js';

/** Builds once, before the test files start commands side by side. */
export async function setup() {
  await setUpCheckout();
}
