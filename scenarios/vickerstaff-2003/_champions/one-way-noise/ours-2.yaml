formatVersion: 1
scenario: vickerstaff-2003/one-way-noise
variant: ours
formerly: repaired
replicate: 2
sets: []
found: { generation: 725, stage: 4 }
budget: { generations: 725, evaluations: 20250, trials: 309280, agentSteps: 514680082, restarts: 0, unscored: 0 }
pick: 0.9638141264796277 0.73  # fitness and success, on trials kept for ranking
network:
  cells:
    N1: { layer: 0, tau: 640.3706000185728, gain: 108.04054860908028 }
    N2: { layer: 0, tau: 22.68622513727505, gain: 20.865315793111662 }
    N3: { layer: 0, tau: 1049.7012258160185, gain: 0.23831026162277627 }
  links:
    w1: { from: N3, to: N1, weight: 3.5360643495619986 }
    w2: { from: N1, to: N1, weight: -9.227663887204569 }
    w3: { from: speed, to: N1, weight: -5.703588119503637 }
    w4: { from: N3, to: N1, weight: -8.94005118647774 }
    w5: { from: speed, to: N1, weight: 6.609269024914649 }
    w6: { from: food, to: N1, weight: 6.603531755322496 }
    w7: { from: food, to: N1, weight: 1.0232489607570638 }
    w8: { from: N3, to: N1, weight: -3.69499948302777 }
    w9: { from: N2, to: N1, weight: -4.23244626153487 }
    w10: { from: food, to: N1, weight: 6.266110906282222 }
    w11: { from: speed, to: N2, weight: -4.293953867955298 }
    w12: { from: N3, to: N2, weight: 4.284112739280895 }
    w13: { from: speed, to: N2, weight: -4.72252729440765 }
    w14: { from: N2, to: N2, weight: -1.471690975617026 }
    w15: { from: N1, to: N2, weight: -2.6864561904406763 }
    w16: { from: N2, to: N2, weight: 1.0606353800186241 }
    w17: { from: N2, to: N2, weight: 0.6002502472503775 }
    w18: { from: N3, to: N2, weight: 5.111017557108147 }
    w19: { from: N1, to: N2, weight: -5.385859773404236 }
    w20: { from: N1, to: N2, weight: 7.176015399058841 }
    w21: { from: food, to: N3, weight: -0.4940319015783565 }
    w22: { from: food, to: N3, weight: 0.8823656119162866 }
    w23: { from: food, to: N3, weight: 0.7882481068217295 }
    w24: { from: food, to: N3, weight: -8.494859380893319 }
    w25: { from: N1, to: N3, weight: -0.4688114019440359 }
    w26: { from: N2, to: N3, weight: -4.299787219310629 }
    w27: { from: N1, to: N3, weight: -0.4191734217964793 }
    w28: { from: N3, to: N3, weight: 7.195191454114546 }
    w30: { from: speed, to: N3, weight: 9.738852090189987 }
  motors:
    motor.signal: N1
    motor.forward: N2
    motor.reverse: N1
  tunings: {}
genome:
  - motors 0 1 0
  - neuron 0.6150938479285892 0.7583966951961695 4 0.6768032174780999 2 0.038616805639771545 1 0.21482059402481812 4 0.052997440676113006 1 0.8304634512457324 0 0.8301765877661248 0 0.5511624480378532 4 0.3152500258486115 3 0.2883776869232565 0 0.813305545314111
  - neuron 0.36054449145423395 0.5798562405181978 1 0.2853023066022351 4 0.7142056369640447 1 0.2638736352796175 3 0.4264154512191487 2 0.3656771904779662 3 0.5530317690009312 3 0.5300125123625189 4 0.7555508778554073 2 0.23070701132978821 2 0.8588007699529421
  - neuron 0.6527557972523534 0.09428568585958508 0 0.4752984049210822 0 0.5441182805958144 0 0.5394124053410865 0 0.07525703095533409 2 0.4765594299027982 3 0.28501063903446855 2 0.47904132891017603 4 0.8597595727057273 3 0.5007039856844209 1 0.9869426045094993
settings:
  body: particle
  encoding: neuron-list
  encoding.inputs: 10
  encoding.mutationRate: 0.1
  encoding.mutationScales: "[0.03, 0.3, 1, 3]"
  encoding.mutationSize: 0.05
  encoding.neurons: 3
  encoding.rewireRate: 0.01
  evolution.checkEvery: 25
  evolution.checkTrials: 200
  evolution.generations: 4000
  evolution.prefix: 2
  evolution.prune: 0.005
  evolution.ranges.bias: "[-10, 10]"
  evolution.ranges.gain: "[0.1, 1000]"
  evolution.ranges.tau: "[0.2, 1e5]"
  evolution.ranges.v0: "[-10, 10]"
  evolution.ranges.weight: "[-10, 10]"
  evolution.replicates: 5
  evolution.set.task.sections: 8
  evolution.solved: 0.9
  evolution.stages: "journey, calm, noise, to-400"
  evolution.stages.calm.restartAfter: 150
  evolution.stages.calm.set.body.gusts: 0.1
  evolution.stages.calm.set.outputNoise: 0
  evolution.stages.calm.set.sensors.food.noise: 0
  evolution.stages.calm.set.sensors.speed.noise: 0
  evolution.stages.calm.set.stateNoise: 0
  evolution.stages.calm.set.task.farthest: 20
  evolution.stages.calm.set.task.limit: 6
  evolution.stages.calm.untilSuccess: 0.6
  evolution.stages.journey.restartAfter: 100
  evolution.stages.journey.set.fitness.accuracyShare: 0
  evolution.stages.journey.set.outputNoise: 0
  evolution.stages.journey.set.sensors.food.noise: 0
  evolution.stages.journey.set.sensors.speed.noise: 0
  evolution.stages.journey.set.stateNoise: 0
  evolution.stages.journey.set.task.farthest: 10
  evolution.stages.journey.untilFitness: 0.95
  evolution.stages.noise.generations: 400
  evolution.stages.noise.set.task.farthest: 100
  evolution.stages.noise.set.task.limit: 6
  evolution.stages.noise.set.task.sections: 16
  evolution.stages.noise.trials: 16
  evolution.stages.to-400.generations: 250
  evolution.stages.to-400.set.encoding.neuronRate: 0
  evolution.stages.to-400.set.encoding.rewireRate: 0
  evolution.stages.to-400.set.selection: cma-es
  evolution.stages.to-400.set.selection.population: 24
  evolution.stages.to-400.set.selection.spread: 0.005
  evolution.stages.to-400.set.task.limit: 6
  evolution.stages.to-400.set.task.sections: 16
  evolution.stages.to-400.trials: 16
  evolution.trials: 8
  fitness: signalling-accuracy
  fitness.average: true
  neuron: ctrnn-with-gain
  neuron.bias: 0
  neuron.v0: 0
  numericsVersion: 1
  outputNoise: 0.025
  seed: 1
  selection: elitist-truncation
  selection.elite: 4
  selection.over: "[replace-worst]"
  selection.population: 30
  selection.replaced: 5
  sensors.food: food
  sensors.food.noise: 0.25
  sensors.speed: speed
  sensors.speed.high: 2
  sensors.speed.low: "-2"
  sensors.speed.noise: 0.25
  stateNoise: 1
  step: 0.2
  task: track
  task.farthest: 400
  task.limit: 12
  task.nearest: 5
  task.threshold: 0.5
  task.tolerance: 0.05
  task.way: one-way
  trials: 1000
code:
  contracts: 0820a7ddee3a47b6
  encoding neuron-list: 6d9b145635c47ffe
  engine: 61db89f7950ec91a
  fitness signalling-accuracy: e55210161a3fd253
  hardware particle: 83b672d874645b0a
  neuron ctrnn-with-gain: 6b560e2383a07990
  selection cma-es: 097b2fbb730b5f2c
  selection elitist-truncation: 097b2fbb730b5f2c
  selection replace-worst: 097b2fbb730b5f2c
  sensor food: 5949a17753be4d18
  sensor speed: 5949a17753be4d18
  task track: ee72e2d2aaf79c87
checks:  # generation, stage, best and median fitness, then fitness and success on the fixed trials
  - 1 1 0.9503022348571177 0.6301055973158806 0.9107426841201299 0.045
  - 25 1 0.9965765484040836 0.9965765484040836 0.9967076946307821 0.01
  - 26 2 0.8294517514941706 0.40822646392236683 0.8469899939730057 0.155
  - 50 2 0.9578980264177537 0.9559753468547502 0.9589424527712264 0.59
  - 75 2 0.9852082202672772 0.9695077558504078 0.9741931163431552 0.85
  - 76 3 0.7686053559258563 0.6645063149852651 0.7747402876355123 0.115
  - 100 3 0.8830634660902494 0.8501221559288464 0.8505656564018622 0.205
  - 125 3 0.8973098862300116 0.8709259344421695 0.8776260205857949 0.27
  - 150 3 0.9038970076495999 0.8563137153859496 0.8865781262919191 0.29
  - 175 3 0.889497483493741 0.8633088108142285 0.8845726533751285 0.275
  - 200 3 0.8937297191357719 0.8832690044929683 0.883842319929003 0.27
  - 225 3 0.9070017571080641 0.8820954008090994 0.8986688613037311 0.3
  - 250 3 0.8891400040704391 0.8654391402591016 0.8787597344925351 0.2
  - 275 3 0.8823896839170489 0.8411527186195568 0.8896443560074357 0.27
  - 300 3 0.899520043286049 0.8372977552238333 0.8895382336613987 0.27
  - 325 3 0.8950029015518021 0.8421535206382662 0.8927881666056509 0.255
  - 350 3 0.8983648561090319 0.8730997978419446 0.8977521652888422 0.285
  - 375 3 0.9212671586845746 0.9016946987005994 0.8993469902700808 0.24
  - 400 3 0.9191283545585548 0.9093357398215405 0.9239411169890136 0.395
  - 425 3 0.9431603768544872 0.9186175155269525 0.9357525501190307 0.46
  - 450 3 0.9270184402901381 0.9057925472536654 0.918024399966854 0.305
  - 475 3 0.9298318923481056 0.9161901313950558 0.9346535955480746 0.44
  - 476 4 0.9083335865261699 0.8581984866186295 0.9103212842030364 0.395
  - 500 4 0.9456165932670486 0.9274876922176624 0.9360462786638868 0.415
  - 525 4 0.9654732757344314 0.9580386343650907 0.9534317414068704 0.61
  - 550 4 0.9550802429194076 0.947732177413181 0.9540474858317884 0.625
  - 575 4 0.9658521302466575 0.9560254862001403 0.9587141351076254 0.64
  - 600 4 0.9638888872366622 0.9054649393086638 0.9613338051720085 0.675
  - 625 4 0.970867590130875 0.9470528640416477 0.9583368182117026 0.695
  - 650 4 0.9697592007377899 0.962918863379618 0.9638799811723568 0.74
  - 675 4 0.9656145890401948 0.9567211203715598 0.9587108511813076 0.675
  - 700 4 0.9663558026844753 0.9600203273583531 0.9576480055992507 0.68
  - 725 4 0.960080546853402 0.9496375420216505 0.9646157192109971 0.74
