using System.Text.Json;
using System.Text.Json.Serialization;

namespace VcvrpWorker.Web.Views;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(PlanView))]
internal sealed partial class ViewJson : JsonSerializerContext;
