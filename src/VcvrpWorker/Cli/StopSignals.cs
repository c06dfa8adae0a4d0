using System.Runtime.InteropServices;

namespace VcvrpWorker.Cli;

/// <summary>
/// The first SIGINT or SIGTERM asks the work to stop. A later one ends the program, but not within a second of the first,
/// since <c>timeout</c> and some launchers deliver one signal twice.
/// </summary>
internal sealed class StopSignals : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM];

    private readonly CancellationTokenSource stop = new();
    private readonly Lazy<long> firstSignalAt;
    private readonly TimeProvider time;
    private readonly PosixSignalRegistration[] registrations;

    public StopSignals(TimeProvider time)
    {
        (this.time, firstSignalAt) = (time, new(time.GetTimestamp));
        registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, Receive));
    }

    public CancellationToken Token => stop.Token;

    public void Receive(PosixSignalContext signal)
    {
        signal.Cancel = time.GetElapsedTime(firstSignalAt.Value) < Grace;
        stop.Cancel();
    }

    // The token source stays: it holds nothing, and a signal may be in hand on another thread.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());
}
