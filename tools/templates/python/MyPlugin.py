import numpy as np
from piharness import Model, Parameter


class MyPlugin(Model):
    """The bicomponent model: a Cartesian home vector that leaks."""

    name = "my-plugin"
    length, time, dt = 1.0, 1.0, 0.01  # It works in metres and seconds, in steps of 0.01.

    tau = Parameter(1e6, "Time constant of the leak", unit="s", min=1, max=1e6, fitted=True)
    gain = Parameter(10, "Turn rate for each metre from home", unit="1/(s·m)", min=0, max=1e6)

    def start(self, random):
        """The state of one agent, as its trial begins."""
        return {"position": np.zeros(2)}

    def step(self, state, senses):
        """One step of all agents in flight. Every array has a row for each."""
        span = -self.tau * np.expm1(-senses.dt / self.tau)
        velocity = senses.speed[:, None] * senses.heading
        state.position += span[:, None] * (velocity - state.position / self.tau)

        (x, y), (cos, sin) = state.position.T, senses.heading.T
        distance = np.hypot(x, y) + 1e-300
        rate = np.minimum(self.gain * distance, 1 / self.dt)  # More than a radian in a step would overshoot.
        return {"home": -state.position, "turn": rate * (x * sin - y * cos) / distance}
