const { measure } = require("./harness");

class Particle {
  constructor(x, y, dx, dy) {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.bounces = 0;
  }

  advance() {
    this.x += this.dx;
    this.y += this.dy;
    if (this.x < 0 || this.x > 100) {
      this.dx = -this.dx;
      this.bounces += 1;
    }
    if (this.y < 0 || this.y > 100) {
      this.dy = -this.dy;
      this.bounces += 1;
    }
  }
}

function run(size) {
  const particles = Array.from({ length: 100 }, (_, f) => new Particle(f, 99 - f, f / 16, 3 - f / 8));
  for (let step = 0; step < size; step++) {
    for (let i = 0; i < particles.length; i++) particles[i].advance();
  }
  return particles.map((particle) => particle.bounces).reduce((a, b) => a + b, 0);
}

measure(run, 2000, 13255);
