//! Constants of the trajectory method, in Å, eV and e. The reduced mass cancels out of a cross section, so it is 1.

pub const coulomb = 14.399645;
pub const boltzmann = 8.617333e-5;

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

    pub fn properties(gas: Gas) GasProperties {
        return switch (gas) {
            .N2 => .{
                .mass_da = 28.0134,
                .polarisability_a3 = 1.710,
                .half_bond = 0.5488,
                .site_charge = -0.4825,
                .well_ev = 0.08,
                .stride = 0.85,
            },
            .He => .{ .mass_da = 4.0026, .polarisability_a3 = 0.204956, .well_ev = 0.004, .stride = 0.45 },
        };
    }

    pub fn isDiatomic(gas: Gas) bool {
        return gas.properties().half_bond > 0;
    }

    pub fn sites(gas: Gas) f64 {
        return if (gas.isDiatomic()) 2 else 1;
    }
};

pub const GasProperties = struct {
    mass_da: f64,
    polarisability_a3: f64,
    /// A diatomic gas has a site this far either side of its centre. Each holds `site_charge`, and the centre balances
    /// them.
    half_bond: f64 = 0,
    site_charge: f64 = 0,
    /// The typical depth of its well at an ion's surface.
    well_ev: f32,
    /// The longest step that keeps the bias under 0.1% (tests/bias.zig). Steeper walls need a shorter one.
    stride: f32,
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
