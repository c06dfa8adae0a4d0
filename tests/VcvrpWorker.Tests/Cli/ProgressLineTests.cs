using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

public sealed class ProgressLineTests
{
    [Fact]
    public void Show_NarrowTerminal_RewritesOneLineAndClearsIt()
    {
        using var terminal = new StringWriter();
        using (var line = new ProgressLine(terminal, columns: 36))
        {
            line.Show(new(6968, 26, 0, 6404, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(4)));
        }

        Assert.Equal($"\rcost 6,968  floor 6,404  4.0 s left\r{new string(' ', 35)}\r", terminal.ToString());
    }
}
