using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Vcvrp.Testing;

internal static class Eventually
{
    /// <summary>Only a failing test waits this long, so it can be generous to a busy machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    public static async Task HoldsAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(clock.Elapsed < Patience, $"Still not so after {Patience}: {text}");
            await Task.Delay(50);
        }
    }

    public static Task HoldsAsync(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string text = "") =>
        HoldsAsync(() => Task.FromResult(condition()), text);
}
