using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Vcvrp.Files;

/// <summary>Brings text of any encoding to UTF-8. Only a web page names its code page, and a guess always comes with a warning.</summary>
internal static partial class CodePages
{
    private static readonly SearchValues<byte> Separators = SearchValues.Create("\n\r\t,;\""u8);

    public static ReadOnlyMemory<byte>? ToUtf8(InputFile file, string? encodingName, FaultLog log)
    {
        var bytes = UnicodeText.ToUtf8(file.Content);
        var declared = !bytes.Equals(file.Content);
        if ((declared || encodingName is null) && Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        if (declared || (encodingName is null && IsMostlyUtf8(bytes.Span)))
        {
            Utf8.ToUtf16(bytes.Span, new char[bytes.Length], out var valid, out _, replaceInvalidSequences: false);
            return Refuse(file, bytes.Span, valid, "UTF-8", log);
        }

        encodingName ??= DeclaredInMarkup(bytes.Span) ?? Guess(file, log);
        if (Find(encodingName) is not { } encoding)
        {
            log.Abandon(
                file.Name, FaultCodes.Unsupported, $"{Spelling.Quote(encodingName)} is not an encoding. Give one such as windows-1252.");
            return null;
        }

        try
        {
            return Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span));
        }
        catch (DecoderFallbackException exception)
        {
            return Refuse(file, bytes.Span, Math.Clamp(exception.Index, 0, bytes.Length - 1), encodingName, log);
        }
    }

    private static Encoding? Find(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static string? DeclaredInMarkup(ReadOnlySpan<byte> bytes) =>
        Charset().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 4096)])).Groups[1].Value is { Length: > 0 } name
            ? Find(name)?.WebName switch
            {
                // Browsers read the first two so, and the text has been found not to be Unicode.
                "iso-8859-1" or "us-ascii" => "windows-1252",
                ['u', 't', 'f', ..] => null,
                var known => known,
            }
            : null;

    private static string Guess(InputFile file, FaultLog log)
    {
        var bytes = file.Content.Span;
        var name = LooksChinese(bytes) ? "gb18030" : "windows-1252";
        var first = bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
        var start = Math.Max(first - 20, bytes[..first].LastIndexOfAny(Separators) + 1);
        var word = bytes[start..Math.Min(bytes.Length, first + 20)];
        word = word.IndexOfAny(Separators) is var end and > 0 ? word[..end] : word;
        var sample = CodePagesEncodingProvider.Instance.GetEncoding(name)!.GetString(word);
        log.Warn($"{file.Name} is not Unicode and was read as {name}, which gives {Spelling.Quote(sample)}. "
            + "If that looks wrong, save it as UTF-8 or give --encoding.");
        return name;
    }

    // Common Chinese characters are pairs of high bytes. In western text a high byte stands alone, or at most in twos inside a word.
    private static bool LooksChinese(ReadOnlySpan<byte> bytes)
    {
        var score = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] >= 0x80)
            {
                var inWord = i > 0 && char.IsAsciiLetter((char)bytes[i - 1])
                    && (bytes[i] >= 0xD8 || (i + 2 < bytes.Length && char.IsAsciiLetterLower((char)bytes[i + 2])));
                score += bytes[i..] is [>= 0xA1, >= 0xA1, ..] && !inWord ? 1 : -1;
                i++;
            }
        }

        return score > 0;
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (good, bad) = (0, 0);
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is var next and >= 0)
        {
            var isGood = Rune.DecodeFromUtf8(bytes[next..], out _, out var length) == OperationStatus.Done;
            (good, bad) = isGood ? (good + 1, bad) : (good, bad + 1);
            bytes = bytes[(next + length)..];
        }

        return good > bad * 2;
    }

    private static ReadOnlyMemory<byte>? Refuse(InputFile file, ReadOnlySpan<byte> bytes, int index, string encoding, FaultLog log)
    {
        log.Abandon($"{file.Name}, line {bytes[..index].Count((byte)'\n') + 1}", FaultCodes.Unreadable,
            $"Byte 0x{bytes[index]:X2} is not valid {encoding}. Retype the text there and save as UTF-8, or give the right --encoding.");
        return null;
    }

    [GeneratedRegex("""<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
