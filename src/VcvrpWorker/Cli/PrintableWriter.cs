using System.Text;
using System.Text.RegularExpressions;

namespace VcvrpWorker.Cli;

/// <summary>
/// Writes a space for each control character but tabs and line ends, since a terminal would obey those of a user's text.
/// A pipe is treated alike, because it often ends at a terminal.
/// </summary>
internal sealed partial class PrintableWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => inner.Write(Controls().Replace(value ?? "", " "));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Flush() => inner.Flush();

    [GeneratedRegex(@"[\p{Cc}-[\t\r\n]]|\r(?!\n)")]
    private static partial Regex Controls();
}
