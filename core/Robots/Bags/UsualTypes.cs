namespace PiHarness.Robots.Bags;

/// <summary>The fields of ROS's common types, for a bag that does not carry their definitions.</summary>
internal static class UsualTypes
{
    private static readonly Dictionary<string, string> Known = new()
    {
        ["builtin_interfaces/Time"] = "int32 sec, uint32 nanosec",
        ["builtin_interfaces/Duration"] = "int32 sec, uint32 nanosec",
        ["std_msgs/Header"] = "time stamp, string frame_id",
        ["std_msgs/Int16"] = "int16 data",
        ["std_msgs/Int32"] = "int32 data",
        ["std_msgs/Int64"] = "int64 data",
        ["std_msgs/UInt16"] = "uint16 data",
        ["std_msgs/UInt32"] = "uint32 data",
        ["std_msgs/Float32"] = "float32 data",
        ["std_msgs/Float64"] = "float64 data",
        ["std_msgs/MultiArrayDimension"] = "string label, uint32 size, uint32 stride",
        ["std_msgs/MultiArrayLayout"] = "MultiArrayDimension[] dim, uint32 data_offset",
        ["std_msgs/Int32MultiArray"] = "MultiArrayLayout layout, int32[] data",
        ["std_msgs/Float32MultiArray"] = "MultiArrayLayout layout, float32[] data",
        ["std_msgs/Float64MultiArray"] = "MultiArrayLayout layout, float64[] data",
        ["geometry_msgs/Point"] = "float64 x, float64 y, float64 z",
        ["geometry_msgs/Vector3"] = "float64 x, float64 y, float64 z",
        ["geometry_msgs/Quaternion"] = "float64 x, float64 y, float64 z, float64 w",
        ["geometry_msgs/Pose"] = "Point position, Quaternion orientation",
        ["geometry_msgs/Pose2D"] = "float64 x, float64 y, float64 theta",
        ["geometry_msgs/Transform"] = "Vector3 translation, Quaternion rotation",
        ["geometry_msgs/Twist"] = "Vector3 linear, Vector3 angular",
        ["geometry_msgs/PoseWithCovariance"] = "Pose pose, float64[36] covariance",
        ["geometry_msgs/TwistWithCovariance"] = "Twist twist, float64[36] covariance",
        ["geometry_msgs/PointStamped"] = "Header header, Point point",
        ["geometry_msgs/Vector3Stamped"] = "Header header, Vector3 vector",
        ["geometry_msgs/PoseStamped"] = "Header header, Pose pose",
        ["geometry_msgs/PoseWithCovarianceStamped"] = "Header header, PoseWithCovariance pose",
        ["geometry_msgs/TransformStamped"] = "Header header, string child_frame_id, Transform transform",
        ["geometry_msgs/TwistStamped"] = "Header header, Twist twist",
        ["tf2_msgs/TFMessage"] = "geometry_msgs/TransformStamped[] transforms",
        ["nav_msgs/Odometry"] = "Header header, string child_frame_id, geometry_msgs/PoseWithCovariance pose, "
            + "geometry_msgs/TwistWithCovariance twist",
        ["sensor_msgs/JointState"] = "Header header, string[] name, float64[] position, float64[] velocity, float64[] effort",
        ["sensor_msgs/Imu"] = "Header header, geometry_msgs/Quaternion orientation, float64[9] orientation_covariance, "
            + "geometry_msgs/Vector3 angular_velocity, float64[9] angular_velocity_covariance, "
            + "geometry_msgs/Vector3 linear_acceleration, float64[9] linear_acceleration_covariance",
        ["sensor_msgs/MagneticField"] =
            "Header header, geometry_msgs/Vector3 magnetic_field, float64[9] magnetic_field_covariance",
        ["sensor_msgs/NavSatStatus"] = "int8 status, uint16 service",
        ["sensor_msgs/NavSatFix"] = "Header header, NavSatStatus status, float64 latitude, float64 longitude, float64 altitude, "
            + "float64[9] position_covariance, uint8 position_covariance_type",
    };

    /// <returns>Null for a type that is not among them.</returns>
    public static List<string>? FieldsOf(string type, bool isRos1) =>
        !Known.TryGetValue(type, out var fields) ? null
        : isRos1 && type == "std_msgs/Header" ? ["uint32 seq", .. fields.Split(", ")]
        : [.. fields.Split(", ")];
}
