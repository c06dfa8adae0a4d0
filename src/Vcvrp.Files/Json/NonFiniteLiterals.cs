using System.Text;
using System.Text.RegularExpressions;

namespace Vcvrp.Files;

/// <summary>
/// Python writes <c>NaN</c> and <c>Infinity</c> bare, which is not JSON. Quoted, they are reported by path like any other fault.
/// </summary>
internal static partial class NonFiniteLiterals
{
    public static ReadOnlyMemory<byte> Quote(ReadOnlyMemory<byte> utf8)
    {
        if (utf8.Span.IndexOf("NaN"u8) < 0 && utf8.Span.IndexOf("Infinity"u8) < 0)
        {
            return utf8;
        }

        // Latin-1 keeps every byte as it is.
        return Encoding.Latin1.GetBytes(
            Token().Replace(Encoding.Latin1.GetString(utf8.Span), token => token.Value[0] is '"' or '/' ? token.Value : $"\"{token}\""));
    }

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.?)*"?|//[^\n]*|/\*.*?(?:\*/|\z)|NaN|-?Infinity
        """, RegexOptions.Singleline)]
    private static partial Regex Token();
}
