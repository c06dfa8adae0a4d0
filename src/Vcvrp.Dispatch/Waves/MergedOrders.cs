using System.Globalization;
using System.Text.RegularExpressions;

namespace Vcvrp.Dispatch.Waves;

/// <summary>Traces the lines of a wave's merged request back to their batches, since no sender has seen that request.</summary>
internal sealed partial class MergedOrders(WaveLines lines)
{
    /// <summary>The batch that an error's path leads into, and the path within it. Unset if it leads to no order line.</summary>
    public (string BatchId, string Path)? Locate(string path) =>
        OrderPath().Match(path) is { Success: true, Index: 0 } match && LineAt(match) is var (batchId, line)
            ? (batchId, $"$.orders[{line}]{path[match.Length..]}")
            : null;

    /// <summary>The message with each line that it mentions numbered as in its batch, which is named unless it is the reader's.</summary>
    public string Reword(string message, string? ownBatchId) => OrderPath().Replace(message, match => LineAt(match) switch
    {
        null => match.Value,
        var (batchId, line) => batchId == ownBatchId ? $"orders[{line}]" : $"orders[{line}] of batch '{batchId}'",
    });

    private (string BatchId, int Line)? LineAt(Match match)
    {
        var index = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return index < lines.All.Count ? (lines.All[index].BatchId, lines.All[index].Index) : null;
    }

    [GeneratedRegex(@"(?:\$\.)?\borders\[([0-9]{1,9})\]")]
    private static partial Regex OrderPath();
}
