//! mobcal-shm's parameter file: a `KEY value` on each line.
const std = @import("std");
const jobs = @import("../job.zig");
const physics = @import("../physics.zig");
const text = @import("../text.zig");

/// The defaults are mobcal-shm's.
pub const Settings = struct {
    seed: i64 = 5013489,
    cycles: u64 = 1,
    velocities: u64 = 40,
    samples: u64 = 1000,
    gas: physics.Gas = .N2,
    gas_da: ?f64 = null,
    kelvin: f64 = 301,
    threads: u32 = 16,
    /// The atom types hold UFF-style D and x, not ε and σ.
    uff_style: bool = true,

    pub fn trajectories(settings: Settings) u64 {
        return settings.cycles * settings.velocities * settings.samples;
    }
};

const Key = enum {
    I2,
    ITN,
    INP,
    IMP,
    BUFFER_GAS,
    BUFFER_GAS_MASS,
    BG_DIPOLE_MULT,
    TEMP,
    TEMPERATURE,
    NUM_THREADS,
    USE_DGT,
};

/// These tune mobcal-shm's own method, or what it prints.
const idle_keys = "IPR IRN IBSTMAX IGS IM2 IM4 IP IT IU1 IU2 IU3 IV USE_MT USE_IU_DLJPOT AVEC_LEN FILENAME_LIMIT";

pub fn read(reader: *text.Reader) text.Error!Settings {
    if (reader.rest.len == 0) return reader.fail(&.{"the file is empty"});
    var settings: Settings = .{};
    var kelvin: ?f64 = null;
    var polarisability_m3: ?f64 = null;
    const counts: text.Range = .{ .min = 1, .max = 2e6 };
    while (reader.filledLine()) {
        if (isIdle(reader.words.peek().?)) continue;
        switch (try reader.choice(Key, "a key such as I2, ITN, INP, IMP, BUFFER_GAS or TEMP")) {
            .I2 => settings.seed = try reader.integer("a seed", jobs.seeds),
            .ITN => settings.cycles = @intCast(try reader.integer("a number of cycles", counts)),
            .INP => settings.velocities = @intCast(try reader.integer("a number of velocities", counts)),
            .IMP => settings.samples = @intCast(try reader.integer("a number of samples", counts)),
            .BUFFER_GAS => settings.gas = try readGas(reader),
            .BUFFER_GAS_MASS => settings.gas_da = try reader.number("a mass", .{ .min = 1, .max = 1000 }),
            .BG_DIPOLE_MULT => polarisability_m3 = try reader.number("a polarisability", .{ .min = 0, .max = 1 }),
            .NUM_THREADS => settings.threads = @intCast(@max(
                1,
                try reader.integer("a number of threads", .{ .min = 0, .max = 1e6 }),
            )),
            .USE_DGT => settings.uff_style = try reader.integer("a switch", .{ .min = 0, .max = 1 }) == 1,
            .TEMP, .TEMPERATURE => {
                settings.kelvin = try reader.number("a temperature", jobs.temperatures);
                if (settings.kelvin != kelvin orelse settings.kelvin) {
                    return reader.fail(&.{"an earlier line gives another temperature"});
                }
                kelvin = settings.kelvin;
            },
        }
    }
    if (settings.trajectories() > jobs.trajectories_max) return reader.fail(&.{"ITN × INP × IMP is over 4294967296"});
    if (polarisability_m3) |given| if (@abs(given * 1e30 / settings.gas.properties().polarisability_a3 - 1) > 0.005) {
        return reader.fail(&.{"BG_DIPOLE_MULT is not the gas's own polarisability, and only N2 and He are modelled"});
    };
    return settings;
}

fn isIdle(key: []const u8) bool {
    var keys = std.mem.tokenizeScalar(u8, idle_keys, ' ');
    while (keys.next()) |idle| if (std.ascii.eqlIgnoreCase(idle, key)) return true;
    return key[0] == '#' or key[0] == '!';
}

fn readGas(reader: *text.Reader) text.Error!physics.Gas {
    return switch (try reader.choice(enum { NITROGEN, N2, @"14", HELIUM, HE, @"4" }, "NITROGEN, HELIUM, 14 or 4")) {
        .NITROGEN, .N2, .@"14" => .N2,
        .HELIUM, .HE, .@"4" => .He,
    };
}
