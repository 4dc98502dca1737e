from dataclasses import dataclass

from harness import measure


@dataclass
class Particle:
    x: float
    y: float
    dx: float
    dy: float
    bounces: int = 0

    def advance(self) -> None:
        self.x += self.dx
        self.y += self.dy
        if self.x < 0.0 or self.x > 100.0:
            self.dx = -self.dx
            self.bounces += 1
        if self.y < 0.0 or self.y > 100.0:
            self.dy = -self.dy
            self.bounces += 1


def run(size: int) -> int:
    particles = [Particle(float(f), 99.0 - f, f / 16, 3 - f / 8) for f in range(100)]
    for _ in range(size):
        for particle in particles:
            particle.advance()
    return sum(particle.bounces for particle in particles)


measure(run, 2000, 13255)
