using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

/// <summary>The JSON form of every document: camel case, enumerations as strings, nothing written for what is unset.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(PlanRequest))]
[JsonSerializable(typeof(Plan))]
[JsonSerializable(typeof(OrderBatchReceived))]
[JsonSerializable(typeof(SiteUpdated))]
[JsonSerializable(typeof(ReplanRequested))]
[JsonSerializable(typeof(TripDispatched))]
[JsonSerializable(typeof(WaveAmended))]
[JsonSerializable(typeof(DispatchPlanReady))]
[JsonSerializable(typeof(OrderBatchRejected))]
public sealed partial class ContractJson : JsonSerializerContext;
