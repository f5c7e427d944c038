//! Constants of the trajectory method, in Å, eV and e. The reduced mass cancels out of a cross section, so it is 1.

pub const coulomb = 14.399645;
pub const boltzmann = 8.617333e-5;

/// N2 has a site this far either side of its centre. Each holds `site_charge`, and the centre balances them.
pub const half_bond = 0.5488;
pub const site_charge = -0.4825;

/// The exp-6 potential is ε [repulsion exp(-steepness d/s) - dispersion (s/d)⁶].
pub const exp6_repulsion = 1.84e5;
pub const exp6_steepness = 12.0;
pub const exp6_dispersion = 2.25;
/// It turns over and falls to minus infinity at short range, so below this d/s, where it is over 900 ε,
/// it goes on as d⁻⁴, which has nearly the same slope there.
pub const exp6_guard = 0.4;

pub const Gas = enum(u8) {
    N2,
    He,

    pub fn sites(gas: Gas) f64 {
        return if (gas == .N2) 2 else 1;
    }

    pub fn massDa(gas: Gas) f64 {
        return if (gas == .N2) 28.0134 else 4.0026;
    }

    pub fn polarisabilityA3(gas: Gas) f64 {
        return if (gas == .N2) 1.710 else 0.204956;
    }
};

pub const Potential = enum(u8) { lennard_jones, exp6 };

/// The temperature in the weights of N2's three orientations.
pub fn orientationKelvin(potential: Potential, gas_kelvin: f64) f64 {
    return if (potential == .lennard_jones) 500 else gas_kelvin;
}

/// Mason-Schamp's reduced mobility, in cm²/Vs.
pub fn reducedMobility(ccs_a2: f64, charge: f64, ion_da: f64, gas_da: f64, kelvin: f64) f64 {
    const reduced_kg = 1.66053907e-27 * ion_da * gas_da / (ion_da + gas_da);
    const slowness = @sqrt(2 * 3.141592653589793 / (reduced_kg * 1.380649e-23 * kelvin));
    return 1e4 * 3 * @abs(charge) * 1.602176634e-19 / (16 * 2.686780e25) * slowness / (ccs_a2 * 1e-20);
}
