# The published network on the robot, under one name for users' scenarios.
formatVersion: 1
extends: [_agent, _koala]
