//! Reads a text file line by line, and says where it is wrong.
const std = @import("std");

pub const Error = error{BadInput};

/// Holds the explanation of an `error.BadInput`.
pub const Complaint = struct {
    buffer: [2048]u8 = undefined,
    message: []const u8 = "",

    pub fn raise(complaint: *Complaint, parts: []const []const u8) Error {
        complaint.message = complaint.compose(parts);
        return error.BadInput;
    }

    pub fn compose(complaint: *Complaint, parts: []const []const u8) []const u8 {
        var writer: std.Io.Writer = .fixed(&complaint.buffer);
        for (parts) |part| writer.writeAll(part) catch break;
        return writer.buffered();
    }
};

pub const Range = struct { min: f64, max: f64 };

pub const Reader = struct {
    name: []const u8,
    rest: []const u8,
    complaint: *Complaint,
    line_number: u64 = 0,
    words: std.mem.TokenIterator(u8, .any) = std.mem.tokenizeAny(u8, "", separators),

    const separators = " \t";

    pub fn init(name: []const u8, content: []const u8, complaint: *Complaint) Reader {
        const byte_order_mark = "\xef\xbb\xbf";
        const start = if (std.mem.startsWith(u8, content, byte_order_mark)) byte_order_mark.len else 0;
        return .{ .name = name, .rest = content[start..], .complaint = complaint };
    }

    /// Moves to the next line, blank or not.
    pub fn line(reader: *Reader) ?[]const u8 {
        if (reader.rest.len == 0) return null;
        const end = std.mem.indexOfAny(u8, reader.rest, "\r\n") orelse reader.rest.len;
        const content = std.mem.trim(u8, reader.rest[0..end], separators);
        const ending: usize = if (std.mem.startsWith(u8, reader.rest[end..], "\r\n")) 2 else 1;
        reader.rest = reader.rest[@min(reader.rest.len, end + ending)..];
        reader.line_number += 1;
        reader.words = std.mem.tokenizeAny(u8, content, separators);
        return content;
    }

    /// Moves to the next line that holds something.
    pub fn filledLine(reader: *Reader) bool {
        while (reader.line()) |content| if (content.len > 0) return true;
        return false;
    }

    pub fn expectLine(reader: *Reader, what: []const u8) Error!void {
        if (!reader.filledLine()) return reader.fail(&.{ "the file ends where ", what, " should follow" });
    }

    pub fn word(reader: *Reader, what: []const u8) Error![]const u8 {
        return reader.words.next() orelse reader.fail(&.{ "the line ends where ", what, " should follow" });
    }

    pub fn wordsLeft(reader: *const Reader) usize {
        var words = reader.words;
        var count: usize = 0;
        while (words.next()) |_| count += 1;
        return count;
    }

    pub fn expectLineEnd(reader: *Reader) Error!void {
        if (reader.words.next()) |extra| return reader.unexpected("the end of the line", extra);
    }

    pub fn number(reader: *Reader, what: []const u8, range: Range) Error!f64 {
        const text = try reader.word(what);
        const value = parseNumber(text) orelse return reader.unexpected(what, text);
        if (value >= range.min and value <= range.max) return value;
        var buffer: [200]u8 = undefined;
        return reader.unexpected(print(&buffer, "{s} from {d} to {d}", .{ what, range.min, range.max }), text);
    }

    pub fn integer(reader: *Reader, what: []const u8, range: Range) Error!i64 {
        const text = reader.words.peek();
        const value = try reader.number(what, range);
        if (value != @floor(value)) {
            return reader.fail(&.{ "expected a whole number for ", what, ", got \"", text.?, "\"" });
        }
        return @intFromFloat(value);
    }

    /// One of the enum's names, in any case.
    pub fn choice(reader: *Reader, comptime Choice: type, what: []const u8) Error!Choice {
        const text = try reader.word(what);
        inline for (comptime std.enums.values(Choice)) |value| if (std.ascii.eqlIgnoreCase(
            text,
            @tagName(value),
        )) return value;
        return reader.unexpected(what, text);
    }

    pub fn unexpected(reader: *Reader, what: []const u8, got: []const u8) Error {
        return reader.fail(&.{ "expected ", what, ", got \"", got[0..@min(got.len, 40)], "\"" });
    }

    pub fn fail(reader: *Reader, parts: []const []const u8) Error {
        var digits: [24]u8 = undefined;
        var all: [12][]const u8 = undefined;
        all[0..4].* = .{ reader.name, ":", whole(&digits, @max(1, reader.line_number)), ": " };
        @memcpy(all[4..][0..parts.len], parts);
        return reader.complaint.raise(all[0 .. 4 + parts.len]);
    }
};

/// A decimal number, with Fortran's D allowed for E. NaN, infinity and hexadecimal are not numbers here.
pub fn parseNumber(text: []const u8) ?f64 {
    var buffer: [64]u8 = undefined;
    if (text.len > buffer.len) return null;
    for (text, buffer[0..text.len]) |character, *copy| copy.* = switch (character) {
        '0'...'9', '+', '-', '.' => character,
        'e', 'E', 'd', 'D' => 'e',
        else => return null,
    };
    return std.fmt.parseFloat(f64, buffer[0..text.len]) catch null;
}

pub fn whole(buffer: *[24]u8, value: u64) []const u8 {
    return print(buffer, "{d}", .{value});
}

/// As much as fits.
pub fn print(buffer: []u8, comptime format: []const u8, arguments: anytype) []const u8 {
    var writer: std.Io.Writer = .fixed(buffer);
    writer.print(format, arguments) catch {};
    return writer.buffered();
}
