//! mobcal-shm's atom types, `symbol mass D x radius`, and how an atom's mass finds its parameters.
const std = @import("std");
const jobs = @import("../job.zig");
const text = @import("../text.zig");
const Settings = @import("settings.zig").Settings;

pub const Pair = struct { epsilon_ev: f64, sigma: f64 };

const Row = struct { symbol: []const u8, mass: f64, pair: Pair };
const Element = struct { symbol: []const u8, masses: [2]f64, pair: Pair, source: []const u8 };

pub const AtomTypes = struct {
    arena: std.mem.Allocator,
    rows: []const Row,
    /// What stands in for an element that has no row.
    elements: []const Element,
    notes: std.ArrayList([]const u8) = .empty,

    pub fn read(arena: std.mem.Allocator, reader: *text.Reader, settings: Settings) !AtomTypes {
        var types: AtomTypes = .{
            .arena = arena,
            .rows = &.{},
            .elements = try builtIn(arena, reader.complaint, settings),
        };
        var rows: std.ArrayList(Row) = .empty;
        var first = true;
        while (reader.filledLine()) : (first = false) {
            const symbol = std.mem.trimEnd(u8, try reader.word("a symbol"), "+-0123456789");
            if (first and text.parseNumber(reader.words.peek() orelse "") == null) continue;
            try rows.append(
                arena,
                .{
                    .symbol = symbol,
                    .mass = try reader.number("a mass", masses),
                    .pair = try readPair(reader, settings),
                },
            );
        }
        if (rows.items.len == 0) return reader.fail(&.{"the file holds no atom types"});
        // ISiCLE passes the nitrogen table for helium too. D and x have no meaning there.
        if (settings.gas == .He and settings.uff_style) {
            try types.note(&.{
                reader.name,
                " is not used: with USE_DGT 1 it is a table for nitrogen, and the gas is helium",
            });
        } else types.rows = rows.items;
        return types;
    }

    /// Reads a mass. MOBCAL goes by the rounded mass, which confuses Br with Se, so the decimals count here.
    pub fn readAtom(types: *AtomTypes, reader: *text.Reader) !struct { f64, Pair } {
        const written = reader.words.peek() orelse "";
        const mass = try reader.number("a mass", masses);
        var buffer: [8]*const Element = undefined;
        const candidates = types.elementsOf(mass, &buffer);
        var best: ?Row = null;
        var matches: usize = 0;
        for (types.rows) |row| {
            const named = for (candidates) |element| {
                if (std.ascii.eqlIgnoreCase(element.symbol, row.symbol)) break true;
            } else false;
            const own_kind = candidates.len == 0 or !types.isElement(row.symbol);
            if (!named and !(own_kind and @round(row.mass) == @round(mass))) continue;
            matches += 1;
            if (best == null or @abs(row.mass - mass) < @abs(best.?.mass - mass)) best = row;
        }
        if (candidates.len > 1 and matches != 1) {
            return reader.fail(&.{
                "the mass ",
                written,
                " could be ",
                candidates[0].symbol,
                " or ",
                candidates[1].symbol,
                "; give more decimals",
            });
        }
        if (best) |row| return .{ mass, row.pair };
        if (candidates.len == 0) return reader.fail(&.{ "no element and no atom type has the mass ", written });
        try types.note(&.{ "the parameters for ", candidates[0].symbol, " are built in: ", candidates[0].source });
        return .{ mass, candidates[0].pair };
    }

    /// The elements that fit the mass most closely, as their average or their monoisotopic mass.
    fn elementsOf(types: *const AtomTypes, mass: f64, buffer: *[8]*const Element) []const *const Element {
        var found: std.ArrayList(*const Element) = .initBuffer(buffer);
        for (@as([]const f64, if (mass == @round(mass)) &.{0.5} else &.{ 0.006, 0.02, 0.06, 0.1 })) |tolerance| {
            for (types.elements) |*element| {
                const offset = @min(@abs(element.masses[0] - mass), @abs(element.masses[1] - mass));
                if (offset <= tolerance) found.appendAssumeCapacity(element);
            }
            if (found.items.len > 0) break;
        }
        return found.items;
    }

    fn isElement(types: *const AtomTypes, symbol: []const u8) bool {
        for (types.elements) |element| if (std.ascii.eqlIgnoreCase(element.symbol, symbol)) return true;
        return false;
    }

    fn note(types: *AtomTypes, parts: []const []const u8) !void {
        var buffer: text.Complaint = .{};
        const message = buffer.compose(parts);
        for (types.notes.items) |earlier| if (std.mem.eql(u8, earlier, message)) return;
        try types.notes.append(types.arena, try types.arena.dupe(u8, message));
    }
};

const masses: text.Range = .{ .min = 0.5, .max = 1000 };

fn readPair(reader: *text.Reader, settings: Settings) text.Error!Pair {
    if (!settings.uff_style) {
        return .{
            .epsilon_ev = try reader.number("ε in eV", jobs.well_depths),
            .sigma = try reader.number("σ in Å", jobs.radii),
        };
    }
    const depth = try reader.number("D in kcal/mol", .{ .min = 1e-9, .max = 100 });
    const distance = try reader.number("x in Å", .{ .min = 0.1, .max = 30 });
    return .{ .epsilon_ev = 0.04352993 * @sqrt(0.069 * depth), .sigma = 0.890898718 * @sqrt(3.66 * distance) };
}

/// elements.txt is written from ccsflow's own tables by the plugin's tests. A line is
/// `symbol monoisotopic average`, and then `meV sigma source` for N2 and for He.
fn builtIn(arena: std.mem.Allocator, complaint: *text.Complaint, settings: Settings) ![]const Element {
    var reader: text.Reader = .init("elements.txt", @embedFile("elements.txt"), complaint);
    var elements: std.ArrayList(Element) = .empty;
    const any: text.Range = .{ .min = 0, .max = 1000 };
    while (reader.filledLine()) {
        const element = try elements.addOne(arena);
        element.symbol = try reader.word("a symbol");
        for (&element.masses) |*mass| mass.* = try reader.number("a mass", any);
        for (0..@as(usize, if (settings.gas == .N2) 1 else 2)) |_| {
            element.pair = .{ .epsilon_ev = try reader.number("ε", any) / 1000, .sigma = try reader.number("σ", any) };
            element.source = try reader.word("a source");
        }
    }
    return elements.items;
}
