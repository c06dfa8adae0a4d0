using System.Text;

namespace Vcvrp.Files;

/// <summary>Recognises the encodings that a file declares by itself.</summary>
internal static class UnicodeText
{
    /// <summary>UTF-16 and UTF-32 as UTF-8, and anything else as it is, less a byte-order mark.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes)
    {
        if (WideEncoding(bytes.Span) is { } wide)
        {
            bytes = Encoding.UTF8.GetBytes(wide.GetString(bytes.Span));
        }

        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        return bytes;
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => UnmarkedUtf16(bytes[..Math.Min(bytes.Length, 256)]),
    };

    // Separators, digits and brackets are ASCII, whose zero bytes all fall on one side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 ? 1 : 0;
            odd += start[i + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(even - odd) * 10 <= start.Length ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
