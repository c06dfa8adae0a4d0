using System.Runtime.InteropServices;
using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

public sealed class StopSignalsTests
{
    [Fact]
    public void Receive_SignalsInQuickSuccession_StopTheWorkAndASecondAfterTheFirstEndTheProgram()
    {
        var clock = new Milliseconds { Now = 5000 };
        using var signals = new StopSignals(clock);
        Assert.False(signals.Token.IsCancellationRequested);

        var survived = new List<bool>();
        for (; survived.Count < 4; clock.Now += 400)
        {
            var signal = new PosixSignalContext(PosixSignal.SIGINT);
            signals.Receive(signal);
            survived.Add(signal.Cancel);
            Assert.True(signals.Token.IsCancellationRequested);
        }

        Assert.Equal([true, true, true, false], survived);
    }

    private sealed class Milliseconds : TimeProvider
    {
        public long Now { get; set; }

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => Now;
    }
}
