using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

/// <summary>Why the solver stopped.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StopReason>))]
public enum StopReason
{
    /// <summary>A one-pass method ran to its end.</summary>
    [JsonStringEnumMemberName("completed")]
    Completed,

    [JsonStringEnumMemberName("optimal")]
    Optimal,

    /// <summary>Repeated searches kept ending at the same plan.</summary>
    [JsonStringEnumMemberName("converged")]
    Converged,

    [JsonStringEnumMemberName("time-limit")]
    TimeLimit,

    [JsonStringEnumMemberName("iterations")]
    Iterations,

    [JsonStringEnumMemberName("cancelled")]
    Cancelled,
}
